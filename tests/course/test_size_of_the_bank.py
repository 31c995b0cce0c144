"""There is enough practice for a course, and of each kind."""

from collections import Counter

from pipecourse import Choice, Formula, wording
from pipecourse.exercises import (
    all_problems,
    chapter_problems,
    chapters,
    numbered_problems,
    numbered_questions,
    quick_questions,
    review_questions,
)

EXERCISES = list(numbered_problems().values())
LATER = [problem for problem in EXERCISES if problem.solve.__module__.endswith("practice")]


def test_there_are_enough_exercises_sketches_and_questions():
    assert len(EXERCISES) >= 180 and len(review_questions()) == 30
    assert sum(bool(problem.sketch) for problem in EXERCISES) >= 60
    assert 3 * sum(problem.is_in_us_units for problem in EXERCISES) >= len(EXERCISES)
    on_page = [p for p in EXERCISES if any(not isinstance(part, Formula) for part in p.parts)]
    assert len(on_page) >= 0.85 * len(EXERCISES)
    assert all(problem.is_parametrised for problem in LATER)
    assert 2 * sum(problem.key_only for problem in LATER) == len(LATER)


def test_each_chapter_has_every_difficulty():
    for chapter in chapters():
        levels = {problem.difficulty for problem in chapter_problems(chapter)}
        assert levels == {"routine", "standard", "challenging"}
        assert len(quick_questions(chapter)) >= 4


def test_no_two_problems_share_a_name_or_a_title():
    assert len(all_problems()) == len(EXERCISES) + len(numbered_questions())
    titles = Counter(problem.title for problem in all_problems().values())
    assert [title for title, count in titles.items() if count > 1] == []


def test_neither_its_place_nor_its_length_gives_the_right_option_away():
    letters, longest = Counter(), 0
    for variant in (problem.variant() for problem in all_problems().values()):
        for part in (part for part in variant.problem.parts if isinstance(part, Choice)):
            texts, right = wording.option_texts(variant, part), wording.right_letter(variant, part)
            letters[right] += 1
            longest += len(texts.pop(right)) > max(map(len, texts.values()))
    assert max(letters.values()) < 0.4 * letters.total() and longest < letters.total() / 3
