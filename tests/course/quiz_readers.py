"""Read and mark a quiz as its site would, by the rules of the importers in docs/quizzes.md."""

import base64
import html
import re
import zipfile
from typing import NamedTuple
from urllib.parse import unquote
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


class Buttons(NamedTuple):
    """`options` are {what is shown: (share of the marks, feedback)}."""

    weight: float
    options: dict

    def mark(self, words):
        ((share, feedback),) = (found for text, found in self.options.items() if words in text)
        return self.weight * share, feedback


class Question(NamedTuple):
    text: str
    blanks: list
    pictures: list


def shares(blank):
    found = blank.options.values() if isinstance(blank, Buttons) else (r[2:] for r in blank.ranges)
    return [share for share, _ in found]


def _sources(markup):
    return re.findall(r'<img (?![^>]*equation_image)[^>]*src="([^"]+)"', markup)


def _cloze_feedback(text):
    return words(html.unescape(text).replace(r"\}", "}").replace(r"\#", "#"))


def _cloze_buttons(weight, alternatives):
    found = [re.fullmatch(r"(=|%0%)(\w)#(.*)", each, re.S) for each in alternatives.split("~")]
    return Buttons(int(weight), {f[2]: (int(f[1] == "="), _cloze_feedback(f[3])) for f in found})


def _cloze_blank(weight, alternatives):
    ranges, otherwise = [], ""
    for alternative in alternatives.split("~"):
        found = re.fullmatch(rf"(=|%\d+%)?(?:({NUMBER}):({NUMBER})|\*)#(.*)", alternative, re.S)
        feedback = _cloze_feedback(found[4])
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
    categories, blank = {}, re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE_H):(.*?)(?<!\\)\}", re.S)
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            current = categories.setdefault(question.findtext("category/text"), [])
            continue
        assert question.get("type") == "cloze" and question.findtext("name/text")
        text = question.findtext("questiontext/text")
        blanks = [
            (_cloze_blank if kind == "NUMERICAL" else _cloze_buttons)(weight, alternatives)
            for weight, kind, alternatives in blank.findall(text)
        ]
        files = {
            f"@@PLUGINFILE@@{file.get('path')}{file.get('name')}": base64.b64decode(file.text)
            for file in question.iterfind("questiontext/file[@encoding='base64']")
        }
        pictures = [files[source] for source in _sources(text)]
        current.append(Question(words(blank.sub("____", text)), blanks, pictures))
    return categories


def _canvas_buttons(item, points):
    (right,) = (
        each.findtext(".//{*}varequal")
        for each in item.iterfind(".//{*}respcondition")
        if each.findtext("{*}setvar") == "100"
    )
    options = {}
    for label in item.iterfind(".//{*}response_label"):
        why = item.findtext(f"{{*}}itemfeedback[@ident='{label.get('ident')}_fb']//{{*}}mattext")
        text = html.unescape(label.findtext(".//{*}mattext"))
        options[text] = int(label.get("ident") == right), words(why)
    return Buttons(points, options)


def _item(item, points, files):
    text = item.findtext("{*}presentation//{*}mattext")
    pictures = [files[unquote(s).removeprefix("$IMS-CC-FILEBASE$/")] for s in _sources(text)]
    fields = {
        f.findtext("{*}fieldlabel"): f.findtext("{*}fieldentry")
        for f in item.iterfind(".//{*}qtimetadatafield")
    }
    if fields["question_type"] == "multiple_choice_question":
        return Question(words(text), [_canvas_buttons(item, points)], pictures)
    assert fields["question_type"] == "numerical_question"
    # Whatever score a range sets, Canvas gives it full marks.
    ranges = [
        (float(each.findtext(".//{*}vargte")), float(each.findtext(".//{*}varlte")), 1, "")
        for each in item.iterfind(".//{*}respcondition")
        if each.find(".//{*}vargte") is not None
    ]
    advice = words(item.findtext("{*}itemfeedback[@ident='general_incorrect_fb']//{*}mattext"))
    return Question(words(text), [Blank(points, ranges, advice)], pictures)


def read_canvas(path):
    """The groups, each a list of the questions from which one is picked."""
    with zipfile.ZipFile(path) as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        file = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
        quiz = ElementTree.fromstring(package.read(file))
        files = {name: package.read(name) for name in package.namelist()}
    groups = []
    for section in quiz.iterfind("{*}assessment/{*}section/{*}section"):
        assert section.findtext(".//{*}selection_number") == "1"
        points = float(section.findtext(".//{*}points_per_item"))
        groups.append([_item(item, points, files) for item in section.iterfind("{*}item")])
    return groups
