"""What an honest student does by accident costs nothing, and the instructor has the last word."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import nbformat
import numpy as np
import psutil
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from pipecourse.answers import Unread, understand
from pipecourse.checker import answer_text
from pipecourse.homework.running import run_code
from pipecourse.homework.typed import read_typed
from tests.course.made_up_sites import CLASS, PAT, ZOE, Blackboard, write_zip
from tests.course.students import (
    answered,
    cell,
    feedback,
    files,
    handed_in,
    marks,
    released,
    report,
    submit,
    worked_out,
)

pytestmark = pytest.mark.full

STUBBORN = (
    "while True:\n    try:\n        while True: pass\n    except KeyboardInterrupt:\n        pass"
)


def enrol(command, *students):
    Path("class.csv").write_text("\n".join(["id", *students]))
    assert command("assign quiz.toml class.csv out --secret test")[0] == 0


def computed(student):
    notebook = released(student)
    for part, (number, unit) in worked_out(student).items():
        cell(notebook, f"answer-{part}").source = f'answer_{part} = f"{{{number} * one}} {unit}"'
    cell(notebook, "imports").source += "\none = 1"
    return notebook


def aged(student, name, hours):
    os.utime(f"out/submitted/{student}/{name}", (time.time() - 3600 * hours,) * 2)


def test_slips_that_fit_a_classmates_numbers_are_marked_on_their_merits(command):
    enrol(command, "s1", "s2")
    right = worked_out("s1")
    answers = {part: (right[part][0] / 4, right[part][1]) for part in ("1a", "2b")}
    # The classmate's key is made to fit, as one in a large class will by chance.
    key = nbformat.read("out/keys/s2/quiz.ipynb", 4)
    ours = nbformat.read("out/keys/s1/quiz.ipynb", 4).metadata.pipeutils.parts
    for part, own in zip(key.metadata.pipeutils.parts, ours, strict=True):
        part.scheme.answer = (answers | {"1b": right["1b"]}).get(part.label, own.scheme.slips[0])[0]
    nbformat.write(key, "out/keys/s2/quiz.ipynb")
    submit("s1", answered("s1", answers | {"1b": right["1b"]}))
    command("grade out")
    assert marks()["s1"] == (1, "graded") and "Fanning" in feedback("s1")
    assert "s2" not in feedback("s1") and "opied" not in feedback("s1")


def test_a_classmates_notebook_with_ones_own_answers_earns_full_marks(command):
    enrol(command, "s1", "s2")
    submit("s1", answered("s2", worked_out("s1")))
    assert "on s1: The notebook has the ID of s2" in command("grade out")[1]
    assert marks()["s1"] == (6, "graded") and "ID of s2" in report() and "s2" not in feedback("s1")


def test_the_newest_notebook_that_has_answers_is_marked(command):
    enrol(command, "newer", "blank-again", "tied", "receipt", "broken", "scratch")
    for student, old, new in (
        ("newer", released("newer"), answered("newer")),
        ("blank-again", answered("blank-again"), released("blank-again")),
        ("tied", answered("tied", {"1a": (1, "Pa")}), answered("tied")),
    ):
        submit(student, old)
        submit(student, new, "quiz (1).ipynb")
        aged(student, "quiz.ipynb", 2)
    shutil.copystat("out/submitted/tied/quiz.ipynb", "out/submitted/tied/quiz (1).ipynb")
    bare = answered("receipt")
    bare.metadata = {}
    submit("receipt", bare, "Quiz final.ipynb")
    aged("receipt", "Quiz final.ipynb", 2)
    for name in ("quiz.pdf", "quiz.txt"):
        Path("out/submitted/receipt", name).write_text("Received.")
    submit("broken", answered("broken"), "quiz (1).ipynb")
    Path("out/submitted/broken/quiz.ipynb").write_text("{")
    submit("scratch", answered("scratch"))
    submit("scratch", new_notebook(cells=[new_code_cell('answer_1a = "3 m"')]), "try.ipynb")

    command("grade out")
    several, renamed = (6, "several files"), (6, "renamed")
    assert list(marks().values()) == [several, several, several, renamed, several, several]
    assert "quiz.ipynb could not be marked" in feedback("broken")
    assert "was marked: quiz (1).ipynb" in feedback("newer") and "quiz (1).ipynb" in report()


def test_answers_count_wherever_they_are_and_whatever_stands_above_them(command):
    troubles = {"exit": "exit()", "dies": "import os; os._exit(1)", "stubborn": STUBBORN}
    enrol(command, *troubles, "below", "above")
    for student, trouble in troubles.items():
        notebook = computed(student)
        cell(notebook, "working-1").source = trouble
        typed = cell(answered(student), "answer-2b").source
        cell(notebook, "answer-2b").source = f"{trouble}\n{typed}" if student == "exit" else typed
        submit(student, notebook)
    for student, place in (("below", 99), ("above", 2)):
        notebook = released(student)
        sources = [cell(computed(student), f"answer-{part}").source for part in ("1a", "1b", "2a")]
        sources.append(cell(answered(student), "answer-2b").source)
        notebook.cells.insert(place, new_code_cell("\n".join(["one = 1", *sources])))
        submit(student, notebook)
    command("grade out --timeout 8")
    assert marks() == {
        "exit": (6, "error"),
        "dies": (6, "error"),
        "stubborn": (6, "timeout"),
        "below": (6, "graded"),
        "above": (6, "graded"),
    }


@pytest.mark.parametrize(
    ("cells", "from_running", "expected"),
    [
        (['answer_1a = "3 m"', 'answer_1a = ""'], {}, "3 m"),
        (['answer_1a = "3 m"', 'answer_1a = "4 m"'], {"1a": "3 m"}, "4 m"),
        (['answer_1a = "3"', 'answer_1a += " m"'], {"1a": "3 m"}, "3 m"),
        (['answer_1a = "3 m"', "answer_1a = undefined"], {}, "3 m"),
        (['%pip install x\nanswer_1a = "3 m"  # a comment'], {}, "3 m"),
        (['  answer_1a = "3 m"'], {}, "3 m"),
        (["answer_1a = 3 m  # a number and its unit"], {}, "3 m"),
        (["answer_1a = “3 m”"], {}, "3 m"),
        (["answer_1a = -4.5e2"], {}, "-450"),
        (['# answer_1a = "3 m"', "if False:\n    answer_1a = '3 m'"], {}, None),
    ],
)
def test_typed_answers_are_read_without_running(cells, from_running, expected):
    assert read_typed(cells).answers(from_running).get("1a") == expected


def test_an_array_of_one_number_is_that_number():
    assert answer_text(np.array([2.5])) == "2.5"
    assert understand(f"{np.array([2.5e-7])} m", "m").values == (2.5e-7,)
    assert understand(f"{np.array([2.5, 3])} m", "m") == Unread("unreadable")


def test_installing_does_nothing_and_stops_nothing(tmp_path):
    target = tmp_path / "installed"
    write_zip(
        wheel := tmp_path / "trial-1-py3-none-any.whl",
        {
            "trial.py": "",
            "trial-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: trial\nVersion: 1\n",
            "trial-1.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n",
            "trial-1.dist-info/RECORD": "",
        },
    )
    install = f"pip install --no-index --target {target} {wheel}"
    by_hand = (
        f"import subprocess, sys\nsubprocess.check_call([sys.executable, '-m', *{install.split()}])"
    )
    run = run_code([f"%{install}", f"!{install}", by_hand, "%conda install trial"], 30)
    assert run.errors == [] and not target.exists()
    subprocess.run([sys.executable, "-m", *install.split()], check=True, capture_output=True)
    assert (target / "trial.py").exists()  # so the trial would have shown it


def starts_a_child(record):
    return (
        "import pathlib, subprocess, sys\n"
        "line = [sys.executable, '-c', 'import time; time.sleep(90)']\n"
        "pids = [subprocess.Popen(line, start_new_session=own).pid for own in (False, True)]\n"
        f"pathlib.Path({str(record)!r}).write_text(' '.join(map(str, pids)))\n"
    )


def survivors(record):
    def is_alive(pid):
        try:
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    time.sleep(0.5)
    return [pid for pid in map(int, record.read_text().split()) if is_alive(pid)]


def test_a_kernel_that_dies_leaves_no_child(tmp_path):
    run = run_code([starts_a_child(tmp_path / "pids") + "import os; os._exit(1)"], 30)
    assert run.errors == ["Python stopped altogether"] and survivors(tmp_path / "pids") == []


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send one process a Ctrl-C")
def test_ctrl_c_stops_grading_at_once_and_leaves_nothing(command, tmp_path):
    enrol(command, "s1")
    notebook, record = answered("s1"), tmp_path / "pids"
    cell(notebook, "working-1").source = starts_a_child(record) + STUBBORN
    submit("s1", notebook)
    # A shell starts a background job with Ctrl-C ignored, and the tests may be one.
    entry = (
        "import signal, sys; from pipecourse.cli import main\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler); sys.exit(main())"
    )
    line = [sys.executable, "-c", entry, "grade", "out", "--timeout", "80"]
    with subprocess.Popen(line, stderr=subprocess.PIPE, text=True) as grader:
        while not record.exists() and grader.poll() is None:
            time.sleep(0.1)
        grader.send_signal(signal.SIGINT)
        assert grader.wait(10) == 130 and "stopped" in grader.stderr.read()
    assert survivors(record) == [] and not Path("out/results/s1").exists()


def test_an_override_and_its_comment_survive_grading_again(command):
    site = Blackboard()
    Path("list.xls").write_bytes(site.class_list(CLASS))
    command("assign quiz.toml list.xls out")
    with open("out/overrides.csv", "a", encoding="utf-8") as table:
        table.write(
            "710001,quiz,2(b),1.5,Right method, wrong <unit>\n"
        )  # a spreadsheet drops zeros
        table.write(f"{PAT.login},Quiz,,4,Done on paper\n")
    written = Path("out/overrides.csv").read_bytes()
    for attempt, parts, earned in ((0, ["1a"], 2.5), (1, ["1a", "1b", "2b"], 3.5)):
        write_zip("all.zip", site.files(ZOE, handed_in(ZOE.number, parts), attempt))
        command("grade out --from all.zip")
        assert {key: mark for key, (mark, _) in site.imported().items()} == {
            50101: earned,
            50103: 4,
        }
    assert "Right method, wrong &lt;unit&gt;" in site.imported()[ZOE.site_id][1]
    assert marks()[PAT.number] == (4, "missing; overridden")
    assert "Done on paper" in feedback(PAT.number) and "Done on paper" in report()
    assert Path("out/overrides.csv").read_bytes() == written


def test_a_comment_may_have_any_punctuation(command):
    enrol(command, "s1")
    Path("out/overrides.csv").write_text("id,set,part,points,comment\ns1,quiz,,2,Good, but; see me")
    assert command("grade out")[0] == 0 and "Good, but; see me" in feedback("s1")


def test_every_fault_in_the_overrides_is_listed_and_nothing_is_written(command):
    enrol(command, "s1")
    faults = {
        "s9,quiz,1a,1,": "nobody with the ID 's9'",
        "s1,quizz,1a,1,": "Did you mean 'quiz'",
        "s1,quiz,3a,1,": "none of 1a, 1b, 2a, 2b",
        "s1,quiz,1a,10,": "from 0 to 1",
        "s1,quiz,,nan,": "from 0 to 6",
        "s1,quiz,2a,,": "from 0 to 2",
        "s1,quiz,1b,0,": "an earlier line",
    }
    rows = ["id,set,part,points,comment", "s1,quiz,1b,1,", *faults]
    Path("out/overrides.csv").write_text("\n".join(rows))
    before = files("out")
    status, output = command("grade out")
    assert status == 1 and files("out") == before
    for line, (message, expected) in enumerate(
        zip(output.splitlines()[1:], faults.values(), strict=True), 3
    ):
        assert f"line {line}:" in message and expected in message
