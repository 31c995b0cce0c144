"""From each site's class list, by way of its download, to the files that it takes back."""

import shutil
from pathlib import Path

import pytest

from pipecourse.homework.roster import read_class_list
from pipecourse.sites.blackboard import usernames
from pipeutils import InputError
from tests.course.made_up_sites import (
    CLASS,
    MING,
    OTHER_PAT,
    PAT,
    SITES,
    ZOE,
    Blackboard,
    Brightspace,
    Canvas,
    Moodle,
    MoodleGradeExport,
    write_zip,
)
from tests.course.students import files, gradebook, handed_in, marks, report

each_site = pytest.mark.parametrize(
    "site", [site() for site in SITES], ids=lambda s: type(s).__name__
)


def assign(command, site, pupils=CLASS, options="", **details):
    Path("list.xls").write_bytes(site.class_list(pupils, **details))
    status, output = command(f"assign quiz.toml list.xls out {options}")
    assert status == 0, output
    return output


def grade(command, *downloads):
    write_zip("all.zip", {name: work for each in downloads for name, work in each.items()})
    status, output = command("grade out --from all.zip")
    assert status == 0, output
    return output


def uploaded(site):
    return {site_id: mark for site_id, (mark, _) in site.imported().items()}


@each_site
def test_from_the_class_list_to_the_upload(command, site):
    output = assign(command, site)
    assert f"from {site.name}: 3 students, by their '{site.id_heading}'" in output
    download = [
        site.files(ZOE, handed_in(site.id_of(ZOE))),
        site.files(MING, handed_in(site.id_of(MING), ["1a", "2a"])),
    ]
    assert "Not placed" not in grade(command, *download)
    assert list(marks().values()) == [(6, "graded"), (3, "graded"), (0, "missing")]
    assert uploaded(site) == {ZOE.site_id: 6, MING.site_id: 3}
    assert "3 out of 6" in site.imported()[MING.site_id][1]

    before = files("out")
    grade(command, *download)
    assert files("out") == before


@each_site
def test_a_second_attempt_is_marked_whichever_download_comes_first(command, site):
    assign(command, site)
    first = site.files(PAT, handed_in(site.id_of(PAT), ["1a"]))
    second = site.files(PAT, handed_in(site.id_of(PAT)), attempt=1)
    grade(command, second, first)
    assert uploaded(site) == {PAT.site_id: 6}
    grade(command, first)
    assert marks()[site.id_of(PAT)] == (6, "several files") and uploaded(site) == {PAT.site_id: 6}


def test_a_file_that_replaces_one_of_the_same_name_is_marked_and_both_are_kept(command):
    assign(command, site := Moodle())
    for parts in (["1a"], ["2a"]):
        grade(command, site.files(ZOE, handed_in(ZOE.email, parts)))
    assert uploaded(site) == {ZOE.site_id: 2} and len(files("out/submitted")) == 2


@each_site
def test_a_late_joiner_is_reported_and_then_placed(command, site):
    assign(command, site, [MING, PAT])
    ours = site.files(MING, handed_in(site.id_of(MING)))
    hers = site.files(ZOE, handed_in(site.id_of(MING), ["1a"]))
    output = grade(command, ours, hers)
    assert "Not placed: unplaced/quiz/" in output and "not in the class list" in report()
    assert uploaded(site) == {MING.site_id: 6}

    assign(command, site)
    assert command("grade out")[0] == 0
    assert files("out/unplaced") == {} and "not in the class list" not in report()
    assert set(uploaded(site)) == {ZOE.site_id, MING.site_id}


@each_site
def test_namesakes_get_their_own_marks(command, site):
    assign(command, site, [PAT, OTHER_PAT])
    grade(
        command,
        site.files(PAT, handed_in(site.id_of(PAT), ["1a"])),
        site.files(OTHER_PAT, handed_in(site.id_of(OTHER_PAT))),
    )
    assert uploaded(site) == {PAT.site_id: 1, OTHER_PAT.site_id: 6}


@pytest.mark.parametrize("site", [Brightspace(), MoodleGradeExport()], ids=lambda s: s.name)
def test_namesakes_whom_nothing_tells_apart_are_left_to_the_instructor(command, site):
    assign(command, site, [PAT, OTHER_PAT])
    work = handed_in(site.id_of(PAT))
    download = site.files(PAT, work), site.files(OTHER_PAT, work)
    assert grade(command, *download).count("More than one person has this name") == 2
    assert files("out/submitted") == {} and not Path("out/upload").exists()

    theirs = next(Path("out/unplaced/quiz").glob(f"*{PAT.site_id}*"))
    shutil.move(theirs, f"out/submitted/{site.id_of(PAT)}")
    assert grade(command, *download).count("Not placed") == 1
    assert uploaded(site) == {PAT.site_id: 6}


def test_one_namesakes_id_alone_settles_nothing(command):
    assign(command, site := Brightspace(), [PAT, OTHER_PAT])
    assert "More than one person" in grade(command, site.files(PAT, handed_in(OTHER_PAT.number)))
    assert files("out/submitted") == {}


def test_an_outsider_is_not_taken_for_a_namesake_who_handed_in_earlier(command):
    assign(command, site := Brightspace(), [PAT])
    grade(command, site.files(PAT, handed_in(PAT.number)))
    assert "Not placed" in grade(command, site.files(OTHER_PAT, "{}", attempt=1))
    command("grade out")
    assert len(files("out/submitted")) == 1


def test_a_name_with_a_dash_in_it(command):
    pupil = ZOE._replace(last="Smith - Jones")
    assign(command, site := Brightspace(), [pupil])
    grade(command, site.files(pupil, handed_in(pupil.number)))
    assert uploaded(site) == {pupil.site_id: 6}


@each_site
def test_an_outsider_who_shares_a_students_name_does_not_replace_their_work(command, site):
    assign(command, site, [PAT, ZOE])
    blank = Path("out/handout/quiz.ipynb").read_text(encoding="utf-8")
    output = grade(
        command, site.files(PAT, handed_in(site.id_of(PAT))), site.files(OTHER_PAT, blank)
    )
    assert "Not placed" in output and marks()[site.id_of(PAT)] == (6, "graded")


@pytest.mark.parametrize(
    "site", [Canvas(), Moodle(), Blackboard(), Brightspace()], ids=lambda s: s.name
)
def test_marks_are_scaled_to_the_sites_maximum(command, site):
    assign(command, site, out_of=100)
    output = grade(command, site.files(ZOE, handed_in(site.id_of(ZOE), ["1a", "1b"])))
    assert uploaded(site) == {ZOE.site_id: 33.33} and "out of 100 (scaled from 6)" in output


def test_a_worksheet_from_another_assignment_gives_neither_numbers_nor_maximum(command):
    assign(command, site := Moodle(), out_of=100)
    grade(command, site.files(ZOE._replace(site_id=60101), handed_in(ZOE.email)))
    assert uploaded(site) == {60101: 6}


def test_a_download_goes_to_its_own_set_and_a_stray_notebook_changes_no_other(command):
    assign(command, site := Canvas())
    Path("later.toml").write_text('problems = ["laser_reading"]')
    assert "no column for later" in command("assign later.toml list.xls out")[1]
    grade(command, site.files(ZOE, handed_in(ZOE.number, ["1a"])))
    later = Path("out/handout/later.ipynb").read_text(encoding="utf-8")
    stray = site.files(ZOE, handed_in(ZOE.number), attempt=1)
    grade(command, site.files(MING, later), site.files(PAT, later), stray)
    row = gradebook()[ZOE.number]
    assert (row["quiz"], row["later status"]) == ("1.0", "wrong set")

    write_zip("all.zip", {"example_50102_1_work.pdf": "%PDF"})
    assert "Add --set" in command("grade out --from all.zip")[1]
    assert command("grade out --from all.zip --set quiz")[0] == 0
    assert marks()[MING.number] == (0, "corrupt")


def test_the_id_column_and_the_grade_column_can_be_named(command):
    Path("list.csv").write_bytes(Canvas().class_list(CLASS))
    line = "assign quiz.toml list.csv out "
    assert "It has: Student, ID, SIS User ID" in command(line + "--id-column Number")[1]
    assert "Did you mean" in command(line + "--grade-column quiz3")[1] and not Path("out").exists()
    output = command(line + "--id-column sis-login-id --grade-column quiz-2")[1]
    assert "by their 'SIS Login ID'" in output and "'quiz 2 (9002)'" in output
    assert "by their 'SIS Login ID'" in command(line)[1]
    assert "keep their IDs" in command(line + "--id-column ID")[1]
    assert sorted(path.name for path in Path("out/keys").iterdir()) == sorted(
        p.login for p in CLASS
    )


def test_a_student_with_no_number_is_known_by_their_login_for_good(command):
    assign(command, site := Canvas(), [ZOE, MING])
    assert "is known as p.o'sample" in assign(command, site, [ZOE, MING, PAT._replace(number="")])
    assign(command, site)
    grade(command, site.files(PAT, handed_in(PAT.number)))
    assert list(marks()) == [ZOE.number, MING.number, PAT.login] and uploaded(site) == {
        PAT.site_id: 6
    }


def test_a_list_that_a_spreadsheet_has_been_at(tmp_path):
    (path := tmp_path / "list.csv").write_text(
        "SECTION;STUDENT;ID;SIS USER ID;SIS LOGIN ID;QUIZ (1)\n;Points Possible;;;;12,50\n"
        "A;One, A;1;2.02601E+11;one;\nA;Two, B;2;2.02602E+11;two;\nA;Student, Test;9;;0a1b;\n"
    )
    roster = read_class_list(path)
    assert list(roster.names) == ["one", "two"] and roster.column_for("quiz") == ("QUIZ (1)", 12.5)
    with pytest.raises(InputError, match="line 3: a spreadsheet has rounded"):
        read_class_list(path, id_column="SIS User ID")


@each_site
def test_a_plain_class_list_takes_any_sites_download(command, site):
    rows = [f"{p.number},{p.first} {p.last},{p.login}" for p in CLASS]
    Path("class.csv").write_text("\n".join(["id,name,username", *rows]), encoding="utf-8")
    command("assign quiz.toml class.csv out")
    grade(command, *(site.files(pupil, handed_in(pupil.number)) for pupil in CLASS))
    assert set(marks().values()) == {(6, "graded")} and not Path("out/upload").exists()


def test_a_username_that_ends_in_another_is_never_taken_for_it():
    known = ["smith", "j_smith", "doe"]
    assert usernames({"hw_j_smith"}, {}, known) == {}
    assert usernames({"hw_j_smith", "hw_doe"}, {}, known) == {
        "hw_j_smith": "j_smith",
        "hw_doe": "doe",
    }
    receipt = {"hw_k_smith": "Name: K Smith (k_smith)\r\n"}
    assert usernames({"hw_k_smith"}, receipt, known) == {"hw_k_smith": "k_smith"}


@pytest.mark.parametrize(
    ("file", "site", "first", "column"),
    [
        ("canvas-gradebook", "Canvas", "00710001", ("homework-1 (9001)", 11)),
        ("moodle-worksheet", "Moodle", "zexample@example.edu", ("Grade", 11)),
        ("moodle-grades-no-idnumber", "Moodle", "zexample@example.edu", None),
        (
            "blackboard-gradecenter",
            "Blackboard",
            "00710001",
            ("homework-1 [Total Pts: 11 Score] |123456", 11),
        ),
        ("brightspace-grades", "Brightspace", "00710001", ("homework-1", 11)),
        ("gradescope-grades", "Gradescope", "00710001", None),
    ],
)
def test_the_reference_class_lists(reference, file, site, first, column):
    roster = read_class_list(reference / "inputs" / "lms" / f"{file}.csv")
    assert (roster.class_list.site_name, len(roster.names)) == (site, 3)
    assert "Zoë" in roster.names[first] and roster.column_for("homework-1") == column
