"""Downloads that are odd, damaged or too large."""

import json
import time
import zipfile
from pathlib import Path

import nbformat
import pytest

from tests.course.made_up_sites import CLASS, MING, ZOE, Canvas, Moodle, read_zip, write_zip, zipped
from tests.course.students import files, handed_in, marks, report


@pytest.fixture
def work(command):
    """Zoë's finished notebook, in a course on Canvas."""
    Path("list.csv").write_bytes(Canvas().class_list(CLASS))
    command("assign quiz.toml list.csv out")
    return handed_in(ZOE.number)


def test_nothing_lands_outside_the_course_folder(command, work, tmp_path):
    outside = ["../a_50102_1_x.ipynb", f"{tmp_path}/b.ipynb", "x/../../c", "..\\..\\d", "C:\\e"]
    awkward = ["CON", "f" * 300, "ming_50102_2_" + "g" * 300 + ".pdf", 'ming_50102_3_<?>:"|*.']
    write_zip("all.zip", Canvas().files(ZOE, work) | dict.fromkeys(outside + awkward, "text"))
    with zipfile.ZipFile("all.zip", "a") as archive:
        link = zipfile.ZipInfo("ming_50102_4_link.ipynb")
        link.external_attr = 0o120777 << 16
        archive.writestr(link, "../../../../course.json")
    before = set(tmp_path.iterdir())
    status, output = command("grade out --from all.zip")
    assert status == 0 and output.count("leads outside the download") == len(outside)
    assert set(tmp_path.iterdir()) == before and not (tmp_path.parent / "c").exists()
    assert not any(path.is_symlink() for path in Path("out").rglob("*"))
    assert marks()[ZOE.number] == (6, "graded") and marks()[MING.number] == (0, "corrupt")


def test_a_download_past_the_limit_is_refused_before_it_is_unpacked(command, work):
    with zipfile.ZipFile("all.zip", "w") as archive:
        archive.writestr("zoe_50101_1_quiz.ipynb", work)
        archive.filelist[0].file_size = 1_000_000_001
    write_zip("many.zip", {f"{number}": "" for number in range(10_001)})
    before, start = files("out"), time.monotonic()
    for name in ("all.zip", "many.zip"):
        status, output = command(f"grade out --from {name}")
        assert status == 1 and "1 GB or 10000 files" in output
    assert files("out") == before and time.monotonic() - start < 10


def test_a_file_that_is_too_large_or_lies_about_its_size_costs_only_itself(command, work):
    large = {
        "ming_50102_1_quiz.ipynb": " " * 20_000_001,
        "pat_50103_1_quiz.ipynb": " " * 30_000_000,
    }
    with zipfile.ZipFile("all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (Canvas().files(ZOE, work) | large).items():
            archive.writestr(name, content)
        archive.filelist[-1].file_size = 100
    assert command("grade out --from all.zip")[0] == 0
    assert "larger than 20 MB" in report() and "It is damaged" in report()
    assert len(files("out/submitted")) == 1 and marks()[ZOE.number] == (6, "graded")


@pytest.mark.parametrize(
    ("download", "message"),
    [
        ("list.csv", "not a zip file"),
        ("absent.zip", "No such file"),
        ("photos.zip", "no file in it is named as"),
        (".", "holds the course folder"),
    ],
)
def test_what_is_no_download_changes_nothing(command, work, download, message):
    write_zip("photos.zip", {"holiday.jpg": ""})
    before = files("out")
    status, output = command(f"grade out --from {download}")
    assert status == 1 and message in output and files("out") == before


def test_an_unpacked_folder_with_a_zipped_notebook_and_a_loose_one(command, work):
    Path("down/__MACOSX").mkdir(parents=True)
    Path("down/__MACOSX/._x_50102_1_quiz.ipynb").write_text("")
    Path("down/zoe_LATE_50101_1_work.zip").write_bytes(zipped({"work/quiz.ipynb": work}))
    Path("down/mystery.ipynb").write_text(handed_in(MING.number), encoding="utf-8")
    Path("down/pat_50103_1_quiz.ipynb").write_text(handed_in("00710003"), encoding="utf-8")
    output = command("grade out --from down")[1]
    assert "Send these their pages from feedback/ yourself: 00710001." in output
    assert (
        "mystery.ipynb. Its name does not say whose it is. The notebook has the ID 00710002"
        in output
    )
    assert list(marks().values())[:2] == [(6, "renamed; late"), (0, "missing")]


def test_a_students_own_file_name_cannot_pass_for_a_classmates(command, work):
    write_zip("all.zip", {"zoe_50101_1_ming_50102_2_x_50102_assignsubmission_file_.ipynb": work})
    command("grade out --from all.zip")
    assert list(marks().values())[:2] == [(6, "renamed"), (0, "missing")]


def test_names_in_utf_8_that_the_zip_does_not_mark_as_such(command, work):
    data = zipped(Moodle().files(ZOE._replace(first="Zo??", last="Ex??mple-N????ez"), work))
    Path("all.zip").write_bytes(
        data.replace(b"Zo?? Ex??mple-N????ez", "Zoë Exämple-Núñez".encode())
    )
    command("grade out --from all.zip")
    assert marks()[ZOE.number] == (6, "graded")


def test_the_notebook_that_canvas_takes_back_is_the_students_own_and_is_valid(command, work):
    write_zip("all.zip", download := Canvas().files(ZOE, work))
    command("grade out --from all.zip")
    returned = read_zip("out/upload/quiz-feedback.zip")[next(iter(download))]
    nbformat.validate(nbformat.reads(returned, 4))
    assert json.loads(returned)["cells"][1:] == json.loads(work)["cells"]
