"""Each site's class list and download, for a made-up class; and what it would read of an upload."""

import io
import json
import re
import zipfile
from typing import NamedTuple

from tests.course.students import read_csv


class Pupil(NamedTuple):
    first: str
    last: str
    number: str
    login: str
    site_id: int

    @property
    def email(self):
        return f"{self.login}@example.edu"


ZOE = Pupil("Zoë", "Exämple-Núñez", "00710001", "zoe_example", 50101)
MING = Pupil("小明", "测试", "00710002", "example", 50102)
PAT = Pupil("Pat", "O'Sample", "00710003", "p.o'sample", 50103)
OTHER_PAT = Pupil("Pat", "O'Sample", "00710004", "posample2", 50104)
CLASS = [ZOE, MING, PAT]


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def read_zip(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def zipped(members):
    write_zip(data := io.BytesIO(), members)
    return data.getvalue()


class Canvas:
    name, id_heading, id_of = "Canvas", "SIS User ID", staticmethod(lambda pupil: pupil.number)

    def class_list(self, pupils, out_of=6):
        rows = [
            "Student,ID,SIS User ID,SIS Login ID,Section,quiz 2 (9002),Quiz (9001),Current Score",
            ",,,,,,Manual Posting,",
            f"    Points Possible,,,,,20.00,{out_of}.00,(read only)",
            *(f'"{p.last}, {p.first}",{p.site_id},{p.number},{p.login},A,,,' for p in pupils),
            '"Student, Test",50199,,0a1b2c3d4e5f,A,,,',
        ]
        return "\n".join(rows).encode()

    def files(self, pupil, work, attempt=0):
        name = re.sub(r"\W", "", pupil.last + pupil.first).lower()
        upload = 7000 + pupil.site_id + 1000 * attempt
        return {f"{name}_{pupil.site_id}_{upload}_quiz{'-1' * attempt}.ipynb": work}

    def imported(self):
        """{site ID: (mark, feedback)}"""
        points, *rows = read_csv("out/upload/quiz-grades.csv")
        assert list(points) == [
            "Student",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Section",
            "Quiz (9001)",
        ]
        assert "Points Possible" in points["Student"]
        comments = {}
        for name, text in read_zip("out/upload/quiz-feedback.zip").items():
            user, upload = [int(piece) for piece in name.split("_") if piece.isdigit()][:2]
            assert upload - user in (7000, 8000)
            comments[user] = json.loads(text)["cells"][0]["source"]
        return {int(r["ID"]): (float(r["Quiz (9001)"]), comments[int(r["ID"])]) for r in rows}


class Moodle:
    name, id_heading, id_of = "Moodle", "Email address", staticmethod(lambda pupil: pupil.email)
    joint = "/"

    def class_list(self, pupils, out_of=6):
        rows = [
            '\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade",'
            '"Last modified (grade)","Feedback comments"',
            *(
                f'"Participant {p.site_id}","{p.first} {p.last}",{p.email},"No submission",,'
                f'{out_of}.00,-,"See me.\nParts 1, 2 and 3."'
                for p in pupils
            ),
        ]
        return "\r\n".join(rows).encode()

    def files(self, pupil, work, attempt=0):
        name = f"{pupil.first} {pupil.last}".replace("'", "")
        folder = f"{name}_{pupil.site_id}_assignsubmission_file{self.joint}"
        return {f"{folder}quiz{' (1)' * attempt}.ipynb": work}

    def imported(self):
        pages, found = read_zip("out/upload/quiz-feedback.zip"), {}
        for row in read_csv("out/upload/quiz-grades.csv"):
            participant = row["Identifier"].removeprefix("Participant ")
            (page,) = [
                name for name in pages if name.split("_")[1:3] == [participant, "assignsubmission"]
            ]
            assert page.endswith(f"_file{self.joint}quiz-feedback.html")
            assert row["Last modified (grade)"] == "-" and "out of 6" in row["Feedback comments"]
            found[int(participant)] = float(row["Grade"]), pages[page]
        return found


class MoodleGradeExport(Moodle):
    joint = "_/"  # as before Moodle 4.1

    def class_list(self, pupils, out_of=None):
        rows = ['"First name","Last name","ID number",Institution,Department,"Email address"']
        return "\n".join(rows + [f"{p.first},{p.last},,,,{p.email}" for p in pupils]).encode()


class Blackboard:
    name, id_heading, id_of = "Blackboard", "Student ID", staticmethod(lambda pupil: pupil.number)

    def class_list(self, pupils, out_of=6):
        self.column = f"quiz [Total Pts: {out_of} Score] |123456"
        rows = [("Last Name", "First Name", "Username", "Student ID", "Last Access", self.column)]
        rows += [(p.last, p.first, p.login, p.number, "", "") for p in pupils]
        rows += [("PreviewUser", "A", "teacher_previewuser", "", "", "")]
        return "\r\n".join("\t".join(f'"{cell}"' for cell in row) for row in rows).encode("utf-16")

    def files(self, pupil, work, attempt=0):
        start = f"My_quiz_{pupil.login}_attempt_2026-10-{9 + attempt:02}-11-30-00"
        receipt = f"Name: {pupil.first} {pupil.last} ({pupil.login})\nAssignment: My_quiz\n"
        return {f"{start}_quiz.ipynb": work, f"{start}.txt": receipt}

    def imported(self):
        site_ids = {pupil.login: pupil.site_id for pupil in (*CLASS, OTHER_PAT)}
        return {
            site_ids[row["Username"]]: (float(row[self.column]), row["Feedback to Learner"])
            for row in read_csv("out/upload/quiz-grades.csv")
        }


class Brightspace:
    name, id_heading = "Brightspace", "OrgDefinedId"
    id_of, joint = staticmethod(lambda pupil: pupil.number), " - "

    def class_list(self, pupils, out_of=6):
        rows = [
            "\ufeffOrgDefinedId,Username,Last Name,First Name,"
            f"quiz Points Grade <Numeric MaxPoints:{out_of} Weight:10>,End-of-Line Indicator",
            *(f"#{p.number},#{p.login},{p.last},{p.first},,#" for p in pupils),
        ]
        return "\n".join(rows).encode()

    def files(self, pupil, work, attempt=0):
        when = "Oct 9, 2026 105 PM" if attempt else "Oct 9, 2026 1130 AM"
        name = f"{pupil.site_id}-88 - {pupil.first} {pupil.last} - {when}{self.joint}quiz.ipynb"
        return {name: work, "index.html": "<html></html>"}

    def imported(self):
        site_ids = {f"#{pupil.number}": pupil.site_id for pupil in (*CLASS, OTHER_PAT)}
        pages = {
            int(n.split("-")[0]): t for n, t in read_zip("out/upload/quiz-feedback.zip").items()
        }
        rows = read_csv("out/upload/quiz-grades.csv")
        assert all(list(row.items())[-1] == ("End-of-Line Indicator", "#") for row in rows)
        found = {site_ids[row["OrgDefinedId"]]: float(row["quiz Points Grade"]) for row in rows}
        return {site_id: (mark, pages[site_id]) for site_id, mark in found.items()}


class BrightspaceInFolders(Brightspace):
    joint = "/"


SITES = [Canvas, Moodle, MoodleGradeExport, Blackboard, Brightspace, BrightspaceInFolders]
