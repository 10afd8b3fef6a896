"""Reads moodle.xml or qti.zip by the rules of Moodle or Canvas, and marks answers as they would.

grade_quiz.py FILE                      checks every question, and prints the text that MathJax would see
grade_quiz.py FILE QUESTION ATTEMPT...  prints how many boxes of each attempt are right; `|` parts the boxes
"""

import html
import re
import sys
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree import ElementTree

Box = Callable[[str], bool]
GAP = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
LEADING_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")


@dataclass
class Question:
    name: str
    identifier: str
    text: str
    feedback: str
    boxes: list[Box]


def cloze_box(kind: str, body: str) -> Box:
    answers = [re.sub(r"^%100%", "=", answer) for answer in body.split("~")]
    assert not any(re.search(r"(?<!\\)#", answer) for answer in answers), "feedback starts inside a key"
    right = [re.sub(r"\\([}#])", r"\1", answer[1:]) for answer in answers if answer.startswith("=")]
    assert right, "a part has no answer with full credit"
    if kind != "NUMERICAL":
        assert kind in ("SHORTANSWER", "MULTICHOICE")
        patterns = [".*".join(map(re.escape, re.split(r"(?<!\\)\*", answer))) for answer in right]
        return lambda typed: any(re.fullmatch(pattern, typed.strip(), re.IGNORECASE) for pattern in patterns)
    key, tolerance = map(float, right[0].split(":"))

    def is_near(typed: str) -> bool:
        number = LEADING_NUMBER.match(typed.replace(" ", ""))
        return number is not None and abs(float(number[0]) - key) <= tolerance + 1e-14

    return is_near


def ticks_box(right: set[str]) -> Box:
    """An attempt lists the numbers of the choices that it ticks. True is the first."""
    return lambda typed: set(typed.split()) == right


def moodle_ticks(question: ElementTree.Element) -> Box:
    fractions = [float(answer.attrib["fraction"]) for answer in question.findall("answer")]
    known = [0, *(round(100 / count, 5) for count in range(1, 11))]
    assert all(abs(fraction) in known for fraction in fractions), "Moodle would refuse the grade"
    assert abs(sum(fraction for fraction in fractions if fraction > 0) - 100) < 0.01
    return ticks_box({str(number) for number, fraction in enumerate(fractions, 1) if fraction > 0})


def moodle(path: str) -> Iterator[Question]:
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            steps = re.split(r"(?<!/)/(?!/)", question.findtext("category/text", ""))
            assert len(steps) == 4 and steps[:2] == ["$course$", "top"], steps
            continue
        text, feedback = (question.findtext(f"{field}/text", "") for field in ("questiontext", "generalfeedback"))
        boxes = [cloze_box(kind, body) for _, kind, body in GAP.findall(text)]
        assert bool(boxes) == (question.get("type") == "cloze") and not re.search(r"\{#\d+\}", text)
        if question.get("type") in ("truefalse", "multichoice"):
            boxes = [moodle_ticks(question)]
        assert not re.search(r"\{[^}]*[<>]", GAP.sub("", text) + feedback), "Moodle would show a tag as text"
        for field in question:
            shown = set(re.findall(r'src="@@PLUGINFILE@@/([^"]*)"', field.findtext("text", "")))
            assert shown == {file.get("name") for file in field.iter("file")}
        name, identifier = question.findtext("name/text", ""), question.findtext("idnumber", "")
        yield Question(name, identifier, GAP.sub("", text), feedback, boxes)


def canvas_box(blank: ElementTree.Element) -> Box:
    right = [(label.findtext(".//{*}mattext") or "").lower() for label in blank.findall(".//{*}response_label")]
    return lambda typed: typed.strip().lower() in right


def canvas(path: str) -> Iterator[Question]:
    package = zipfile.ZipFile(path)
    manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
    files = [file.attrib["href"] for file in manifest.findall(".//{*}file")]
    assert sorted([*files, "imsmanifest.xml"]) == sorted(package.namelist())
    quiz = ElementTree.fromstring(package.read(files[0]))
    assert quiz.tag == "{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}questestinterop"
    for item in quiz.findall(".//{*}item"):
        text = item.findtext("{*}presentation/{*}material/{*}mattext", "")
        feedback = item.findtext("{*}itemfeedback//{*}mattext", "")
        assert len(text) <= 16384 and len(feedback) <= 5120
        blanks = item.findall(".//{*}response_lid")
        if blanks and blanks[0].get("rcardinality"):
            right = item.findall(".//{*}conditionvar/{*}varequal") + item.findall(".//{*}and/{*}varequal")
            ticks = ticks_box({choice.text or "" for choice in right})
            yield Question(item.attrib["title"], item.attrib["ident"], text, feedback, [ticks])
            continue
        for blank in blanks:
            assert html.unescape(text).count(f"[{blank.findtext('{*}material/{*}mattext')}]") == 1
        shares = [float(share.text or "") for share in item.findall(".//{*}setvar")]
        assert len(shares) == len(blanks) and (not blanks or abs(sum(shares) - 100) < 0.01)
        assert set(re.findall(r'src="\$IMS-CC-FILEBASE\$/([^"]*)"', text + feedback)) <= set(files)
        yield Question(item.attrib["title"], item.attrib["ident"], text, feedback, [*map(canvas_box, blanks)])


def main(path: str, name: str = "", *attempts: str) -> None:
    questions = list(canvas(path) if path.endswith(".zip") else moodle(path))
    assert len({question.identifier for question in questions}) == len(questions) > 0
    if not name:
        print("\n".join(question.text + question.feedback for question in questions))
        return
    (boxes,) = (question.boxes for question in questions if question.name == name)
    for attempt in attempts:
        print(sum(box(typed) for box, typed in zip(boxes, attempt.split("|"), strict=True)))


if __name__ == "__main__":
    main(*sys.argv[1:])
