"""Quizzes and papers, marked with answers that are worked out from their own statements."""

import re
from pathlib import Path

import pytest

from pipecourse.exercises import all_problems
from tests.course.quiz_readers import read_canvas, read_moodle, shares, words
from tests.course.students import files, laser, syringe

pytestmark = pytest.mark.full

OWN = """
from pipecourse import Given, Number, Slip, problem

@problem(
    title="Heat & <dust> 1/2",
    kind="calculation",
    given={"start": Given(20, "°C", vary=(10, 30, 10))},
    statement=r"Water at <<start>> costs \\$5, with $x_{1} < y$." "\\n\\n$$\\na = b\\n$$",
    parts=[Number("end", "It warms by 5 K. To what?", "°C"), Number("tiny", "And this?", "m³/s")],
    hint="Add them.",
    solution="It is <<end|°C>>.",
)
def warming(work, start):
    end = start + work.slip(Slip("Is it {a} #1 ~ b < c?"), right=5, wrong=50)
    tiny = -start * 1e-9
    return locals()
"""


def in_the_units_asked(first, second):
    (drop, force), (flow, gradient) = syringe(first), laser(second)
    return [drop / 1000, force], [flow * 60_000, gradient]


def export(command, options, name="quiz.toml"):
    status, output = command(f"export {name} out {options}")
    assert status == 0, output
    return output


def test_moodle_marks_right_answers_and_names_slips(command):
    export(command, "--to moodle --versions 12")
    categories = read_moodle("out/quiz-moodle.xml")
    assert [path.split("/")[:2] for path in categories] == [["$course$", "quiz"]] * 2
    syringes, lasers = categories.values()
    assert len({question.text for question in syringes + lasers}) == 24
    for pair in zip(syringes, lasers, strict=True):
        answers = in_the_units_asked(*(question.text for question in pair))
        for question, values, points in zip(pair, answers, (1, 2), strict=True):
            for blank, value in zip(question.blanks, values, strict=True):
                assert blank.mark(value * 1.009) == blank.mark(value * 0.991) == (points, "Right.")
                assert blank.mark(value * 1.011)[0] == 0 and "Close" in blank.mark(value * 1.011)[1]
                assert "sign" in blank.mark(-value)[1] and "Not right" in blank.mark(value * 1.3)[1]
        mark, feedback = pair[0].blanks[0].mark(answers[0][0] / 4)
        assert mark == 0 and "Fanning" in feedback
    assert re.findall(r"____ (\S+)", syringes[0].text + lasers[0].text) == [
        "kPa",
        "N",
        "L/min",
        "Pa/m",
    ]


def test_canvas_marks_right_answers_and_gives_a_slip_nothing(command):
    export(command, "--to canvas --versions 12")
    groups = read_canvas("out/quiz-canvas.zip")
    assert list(map(len, groups)) == [12] * 4
    for questions in zip(*groups, strict=True):
        first, second = in_the_units_asked(questions[0].text, questions[2].text)
        for question, value, points in zip(questions, first + second, (1, 1, 2, 2), strict=True):
            (blank,) = question.blanks
            assert len(blank.ranges) == 1 and blank.mark(value * 1.013)[0] == 0
            assert [blank.mark(round(value * k, 4))[0] for k in (0.99, 1.01)] == [points] * 2
        mark, feedback = questions[0].blanks[0].mark(first[0] / 4)
        assert mark == 0 and "Fanning" in feedback
    assert "Answer only part (b). Give it in N." in groups[1][0].text


def test_each_paper_has_its_own_key_and_no_answers(command):
    export(command, "--to paper --versions 3")
    papers = [Path(f"out/quiz-paper-{n}.html").read_text(encoding="utf-8") for n in (1, 2, 3)]
    assert len({paper.partition("</h1>")[2] for paper in papers}) == 3
    for number, paper in enumerate(papers, start=1):
        key = Path(f"out/quiz-key-{number}.html").read_text(encoding="utf-8")
        statements = [words(piece) for piece in paper.split("</h2>")[1:]]
        printed = re.findall(r"<td>\d \([ab]\) </td><td>([\d.]+)", key)[:4]
        expected = sum(in_the_units_asked(*statements), [])
        assert list(map(float, printed)) == pytest.approx(expected, rel=1e-3)
        assert "Solution" in key and "<math" in key and "Fanning" in key
        assert not re.search("Solution|Fanning|Accept|<script|<link", paper)


def test_exporting_again_keeps_the_numbers_and_another_folder_has_others(command):
    export(command, "--to paper --versions 2")
    before = files("out")
    export(command, "--to paper --versions 3")
    assert before.items() < files("out").items()
    command("export quiz.toml other --to paper --versions 2")
    assert files("other")[Path("quiz-paper-1.html")] != before[Path("quiz-paper-1.html")]


def test_an_own_problem_with_awkward_words_units_and_points(command):
    Path("mine.py").write_text(OWN, encoding="utf-8")
    Path("quiz.toml").write_text(
        'include = ["mine.py"]\nproblems = ["warming"]\npoints.warming = 1.5'
    )
    output = export(command, "--to moodle")
    assert "only 3 different versions" in output and "multiplied by 2" in output
    ((category, questions),) = read_moodle("out/quiz-moodle.xml").items()
    assert category.endswith("1//2") and len(questions) == 3
    question = next(each for each in questions if "20 °C" in each.text)
    assert r"costs $5, with \(x_{1} < y\). \[a = b\]" in question.text
    end, tiny = question.blanks
    # The tolerance is 1 % of 298.15 K.
    assert [end.mark(value)[0] for value in (22.1, 27.9, 28.1)] == [3, 3, 0]
    assert end.mark(70) == (0, "Is it {a} #1 ∼ b < c?") and tiny.mark(-2.93e-7)[0] == 3

    export(command, "--to canvas")
    question = next(each for each in read_canvas("out/quiz-canvas.zip")[1] if "20 °C" in each.text)
    assert "in units of 10⁻⁶ m³/s" in question.text and question.blanks[0].mark(-0.293)[0] == 3


@pytest.mark.parametrize("target", ["moodle", "canvas", "paper"])
def test_every_problem_that_can_be_homework_can_be_exported(command, target):
    problems = [problem for problem in all_problems().values() if problem.can_be_set]
    Path("all.toml").write_text(f"problems = {[problem.name for problem in problems]}")
    export(command, f"--to {target} --versions 2", "all.toml")
    if target == "paper":
        texts = [words(Path("out/all-key-1.html").read_text(encoding="utf-8"))]
        assert not re.search(r"\\[a-zA-Z,;]|\$\$", texts[0])
    else:
        groups = (
            read_canvas("out/all-canvas.zip")
            if target == "canvas"
            else read_moodle("out/all-moodle.xml").values()
        )
        blanks = [blank for group in groups for blank in group[0].blanks]
        assert len(blanks) == sum(len(problem.parts) for problem in problems)
        assert all(shares(blank).count(1) == 1 for blank in blanks)
        pictures = {picture for group in groups for picture in group[0].pictures}
        assert pictures == {problem.sketch.png for problem in problems if problem.sketch}
        texts = [question.text for group in groups for question in group]
    assert not re.search(r"<<|\*\*|\$[^$ ]*[\\_^]", "".join(texts))


def test_a_choice_is_marked_and_explained_in_each_quiz_and_on_paper(command):
    Path("quiz.toml").write_text('problems = ["Q8.1", "metering_tube_length"]\npoints."Q8.1" = 2')
    for target in ("moodle", "canvas", "paper"):
        assert "has only" not in export(command, f"--to {target} --versions 8")
    tilting, _ = read_moodle("out/quiz-moodle.xml").values()
    letters = set()
    for question in tilting:
        right, wrong = (re.search(rf"(\w)\. It {w}", question.text)[1] for w in ("stays", "rises"))
        assert question.blanks[0].mark(right)[0] == 2
        assert question.blanks[0].mark(wrong)[0] == 0
        assert "same velocity all along" in question.blanks[0].mark(wrong)[1]
        letters.add(right)
    assert letters == set("ABC")

    (tilting,), *_, warming = read_canvas("out/quiz-canvas.zip")
    assert [tilting.blanks[0].mark(text)[0] for text in ("stays", "rises", "It falls")] == [2, 0, 0]
    assert "Answer only part (c)" in warming[0].text
    assert warming[0].blanks[0].mark("hardly")[1].endswith("Which regime is this?")

    for number in range(1, 9):
        paper, key = (
            words(Path(f"out/quiz-{kind}-{number}.html").read_text(encoding="utf-8"))
            for kind in ("paper", "key")
        )
        right = re.search(r"(\w)\. rises by a quarter", paper)[1]
        assert f"2 (c) {right} " in key and "viscosity is fixed" not in paper


def test_a_paper_s_sketch_is_captioned_with_its_own_numbers(command):
    Path("quiz.toml").write_text('problems = ["nitrogen_unloading"]')
    export(command, "--to paper")
    for path in Path("out").glob("*.html"):
        page = path.read_text(encoding="utf-8")
        length = re.search(r"line is (\d+)", words(page))[1]
        caption = page.partition('<img src="data:image/png')[2].partition("Not to scale")[0]
        assert f"L = {length} m" in words(caption)


def test_the_instructor_s_key_has_the_solutions_that_the_book_leaves_out(command):
    export(command, "--to paper", "instructors-key")
    assert [path.name for path in Path("out").iterdir()] == ["instructors-key.html"]
    key = words(Path("out/instructors-key.html").read_text(encoding="utf-8"))
    assert key.count("Answer.") == len(all_problems())
    assert key.count("not solved in the book") == sum(p.key_only for p in all_problems().values())
    # 40 L/s times (250/200)^2.5, and 9 m times the square of 95 L/s over that.
    assert "Answer. (a) 69.9 L/s; (b) 16.6 m." in key.partition("An estimate from the old pipe")[2]
    assert not re.search(r"\\[a-zA-Z,;]|\$\$|<<", key)
    status, output = command("export instructors-key out --to moodle")
    assert status == 1 and "only --to paper" in output


@pytest.mark.parametrize("versions", ["0", "501"])
def test_a_silly_number_of_versions_writes_nothing(command, versions):
    status, output = command(f"export quiz.toml out --to moodle --versions {versions}")
    assert status == 1 and "from 1 to 500" in output and not Path("out").exists()
