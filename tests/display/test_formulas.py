import pytest

from pipeutils.display.formulas import Formula, symbol_for

NUMBERS = {"a": "2", "b": "-3", "c": r"4\times10^{5}"}


def plain(latex):
    for spacing in (r"\,", r"\left", r"\right", " "):
        latex = latex.replace(spacing, "")
    return latex


@pytest.mark.parametrize(
    ("source", "symbols", "numbers"),
    [
        ("a*b/c", r"\frac{ab}{c}", r"\frac{(2)(-3)}{4\times10^{5}}"),
        ("a * (b/a) * a/b", r"a\frac{b}{a}\frac{a}{b}", r"(2)(\frac{-3}{2})(\frac{2}{-3})"),
        ("a/b/a", r"\frac{\frac{a}{b}}{a}", r"\frac{\frac{2}{-3}}{2}"),
        ("a/(b/a)", r"\frac{a}{\frac{b}{a}}", r"\frac{2}{\frac{-3}{2}}"),
        ("a - (a - b)", "a-(a-b)", "2-[2-(-3)]"),
        ("-b", "-b", "-(-3)"),
        ("-(a + b)/a", r"-\frac{a+b}{a}", r"-\frac{2+(-3)}{2}"),
        ("-a*b/c", r"-\frac{ab}{c}", r"-\frac{(2)(-3)}{4\times10^{5}}"),
        ("-b**2", "-b^{2}", "-(-3)^{2}"),
        ("(-a)**2", "(-a)^{2}", "(-2)^{2}"),
        ("c**(1/4)", "c^{1/4}", r"(4\times10^{5})^{1/4}"),
        ("(a**2)**b", "(a^{2})^{b}", "[(2)^{2}]^{-3}"),
        ("2*3*a", "2(3)a", "2(3)(2)"),
        ("a * -b", "a(-b)", "(2)[-(-3)]"),
        ("a * 10**b", "a(10^{b})", "(2)(10^{-3})"),
        ("1e-6*a", r"1\times10^{-6}a", r"1\times10^{-6}(2)"),
        ("a/3.6e6", r"\frac{a}{3.6\times10^{6}}", r"\frac{2}{3.6\times10^{6}}"),
        ("ln(a) * a", r"(\lna)a", r"(\ln2)(2)"),
        ("a * sin(b)", r"a\sinb", r"(2)\sin(-3)"),
        ("sqrt(a + b)", r"\sqrt{a+b}", r"\sqrt{2+(-3)}"),
    ],
)
def test_a_formula_keeps_its_shape_and_its_meaning(source, symbols, numbers):
    formula = Formula(source)
    assert plain(formula.latex(symbol_for)) == symbols
    assert plain(formula.latex(NUMBERS.get, numeric=True)) == numbers


def test_log_is_to_base_ten_and_moody_reads_the_chart():
    assert Formula("log(x) + ln(exp(1))").value({"x": 1000}) == pytest.approx(4)
    assert Formula("Moody(Re, 0.01)").value({"Re": 1000}) == pytest.approx(64 / 1000)


@pytest.mark.parametrize("source", ["10^5", "a.b", "print(a)", "a if b else c"])
def test_only_arithmetic_is_read(source):
    with pytest.raises(SyntaxError, match="arithmetic"):
        Formula(source)
