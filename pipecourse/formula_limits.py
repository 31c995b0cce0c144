"""Refuse a typed formula that would take long to evaluate."""

import ast
import re

_LONGEST_FORMULA, _HIGHEST_POWER = 500, 40


def is_quick_to_evaluate(formula: str) -> bool:
    """SymPy would work out 9**9**9 or factorial(10**9) exactly, however long that took."""

    def growth(node: ast.AST) -> float:
        """The most that a part is raised to, through all the powers and calls round it."""
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow | ast.LShift):
            return growth(node.left) * max(size(node.right), 1)
        inner = max(map(growth, ast.iter_child_nodes(node)), default=1)
        name = getattr(getattr(node, "func", None), "id", None)
        if isinstance(node, ast.Call) and name not in ("sqrt", "log", "ln", "Rational", "Eq"):
            return max([inner, *(size(argument) / 4 for argument in node.args)]) ** 2
        return inner

    def size(node: ast.AST) -> float:
        """A bound on a part's value, with each symbol taken as 1."""
        if isinstance(node, ast.Constant):
            return abs(node.value) if isinstance(node.value, int | float) else 1e9
        if not isinstance(node, ast.BinOp):
            return max(map(size, ast.iter_child_nodes(node)), default=1)
        left, right = size(node.left), size(node.right)
        if isinstance(node.op, ast.Div):
            return left / right if isinstance(node.right, ast.Constant) and right else left * 2
        if isinstance(node.op, ast.Pow | ast.LShift):
            return max(float(left), 2) ** right
        return left * right if isinstance(node.op, ast.Mult) else left + right

    if len(formula) > _LONGEST_FORMULA or re.search(r"[\d)]\s*!|[\d.][eE][-+]?[\d_]{4}", formula):
        return False
    try:
        return growth(ast.parse(formula.strip().replace("^", "**"))) <= _HIGHEST_POWER
    except SyntaxError:
        return True  # SymPy will say that it cannot be read
    except (OverflowError, RecursionError, ValueError):
        return False
