"""Read and mark a quiz as its site would, by the rules of the importers in docs/quizzes.md."""

import html
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


class Blank(NamedTuple):
    """`ranges` are (low, high, share of the marks, feedback). The first that fits is taken."""

    weight: float
    ranges: list
    otherwise: str

    def mark(self, number):
        for low, high, share, feedback in self.ranges:
            if low <= number <= high:
                return self.weight * share, feedback
        return 0, self.otherwise


class Question(NamedTuple):
    text: str
    blanks: list


def _cloze_blank(weight, alternatives):
    ranges, otherwise = [], ""
    for alternative in alternatives.split("~"):
        found = re.fullmatch(rf"(=|%\d+%)?(?:({NUMBER}):({NUMBER})|\*)#(.*)", alternative, re.S)
        feedback = words(html.unescape(found[4]).replace(r"\}", "}").replace(r"\#", "#"))
        share = 1 if found[1] == "=" else int((found[1] or "0").strip("%")) / 100
        if found[2]:
            value, error = float(found[2]), float(found[3])
            ranges.append((value - error, value + error, share, feedback))
        else:
            assert share == 0
            otherwise = feedback
    return Blank(int(weight), ranges, otherwise)


def read_moodle(path):
    """{category: its questions}"""
    categories, blank = {}, re.compile(r"\{(\d*):NUMERICAL:(.*?)(?<!\\)\}", re.S)
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            current = categories.setdefault(question.findtext("category/text"), [])
            continue
        assert question.get("type") == "cloze" and question.findtext("name/text")
        text = question.findtext("questiontext/text")
        blanks = [_cloze_blank(*found) for found in blank.findall(text)]
        current.append(Question(words(blank.sub("____", text)), blanks))
    return categories


def _item(item, points):
    fields = {
        f.findtext("{*}fieldlabel"): f.findtext("{*}fieldentry")
        for f in item.iterfind(".//{*}qtimetadatafield")
    }
    assert fields["question_type"] == "numerical_question"
    # Whatever score a range sets, Canvas gives it full marks.
    ranges = [
        (float(each.findtext(".//{*}vargte")), float(each.findtext(".//{*}varlte")), 1, "")
        for each in item.iterfind(".//{*}respcondition")
        if each.find(".//{*}vargte") is not None
    ]
    advice = words(item.findtext("{*}itemfeedback[@ident='general_incorrect_fb']//{*}mattext"))
    return Question(
        words(item.findtext("{*}presentation//{*}mattext")), [Blank(points, ranges, advice)]
    )


def read_canvas(path):
    """The groups, each a list of the questions from which one is picked."""
    with zipfile.ZipFile(path) as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        file = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
        quiz = ElementTree.fromstring(package.read(file))
    groups = []
    for section in quiz.iterfind("{*}assessment/{*}section/{*}section"):
        assert section.findtext(".//{*}selection_number") == "1"
        points = float(section.findtext(".//{*}points_per_item"))
        groups.append([_item(item, points) for item in section.iterfind("{*}item")])
    return groups
