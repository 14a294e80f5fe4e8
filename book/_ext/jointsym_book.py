"""What this book needs from Sphinx beyond its configuration."""

import dataclasses
import inspect
import os
import re
import shutil
import typing
from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.util.parallel import parallel_available

from jointsym import PAPERS
from jointsym.notation import symbols_of
from jointsym.symbolic import PhysicalSymbol
from jointsym.symbolic.printing import unit_text


def prepare(app):
    # Thebe is loaded by default. We do not use it, and its script throws on every page.
    for listeners in list(app.events.listeners.values()):
        for listener in list(listeners):
            if listener.handler.__module__.startswith("sphinx_thebe"):
                app.disconnect(listener.id)
    # Jupyter Book has no option for executing two notebooks at once.
    if parallel_available and (os.cpu_count() or 1) > 1:
        app.parallel = 2
        for extension in app.extensions.values():
            extension.parallel_read_safe = True
            extension.parallel_write_safe = True
        app.builder.allow_parallel = False  # reading is the slow part


def share_out(app, env, docnames):
    """Sphinx gives each process one half of this list: put slow pages into both."""
    docnames[:] = docnames[::2] + docnames[1::2]


def offer_notebook(app, pagename, templatename, context, doctree):
    """The theme offers an .ipynb download only beside a link to an outside service."""
    executed = Path(app.outdir).parent / "jupyter_execute" / f"{pagename}.ipynb"
    if app.env.metadata.get(pagename, {}).get("kernelspec") and executed.exists():
        target = Path(app.outdir) / "_sources" / f"{pagename}.ipynb"
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(executed, target)
        context["ipynb_source"] = f"{pagename}.ipynb"


def describe_call(app, what, name, obj, options, lines):
    """Add a paper's call's arguments and result fields to its API entry, from their symbols."""
    paper = name.split(".")[1]
    if what != "function" or paper not in PAPERS:
        return
    symbols = {s.name: s for s in reversed(symbols_of(paper))}
    arguments = {key: symbols.get(key) for key in inspect.signature(obj).parameters}
    result = typing.get_type_hints(obj).get("return")
    fields = dataclasses.fields(result) if dataclasses.is_dataclass(result) else ()
    returned = {field.name: field.metadata.get("about") for field in fields}
    for title, items in (("Arguments", arguments), ("Result", returned)):
        if any(items.values()):
            lines += ["", title]
            lines += [
                f"   - ``{key}``: {_in_words(about)}" for key, about in items.items() if about
            ]


def _in_words(about):
    if isinstance(about, PhysicalSymbol):
        unit = unit_text(about.about.unit)
        about = about.about.meaning + (f" ({unit})" if unit else "")
    return re.sub(r"([_*|])", r"\\\1", about)


def arrange_for_print(app, doctree, docname):
    if app.builder.format == "latex":
        _drop_folded_code(doctree)
        _link_exercises(doctree, app.env.sphinx_exercise_registry)
        _make_each_page_a_chapter(doctree)


def _drop_folded_code(doctree):
    for cell in list(doctree.findall(nodes.container)):
        if "cell_input" in cell["classes"] and "tag_hide-input" in cell.parent["classes"]:
            cell.parent.remove(cell)


def _link_exercises(doctree, exercises):
    """sphinx-exercise resolves only the links that stay within a page."""
    for link in list(doctree.findall(addnodes.number_reference)):
        label = link.get("refuri", "").partition("#")[2]
        if label in exercises:
            latex = rf"\hyperref[exercise:{label}]{{{link.astext()}}}"
            link.replace_self(nodes.raw("", latex, format="latex"))


def _make_each_page_a_chapter(doctree):
    front = doctree.next_node(nodes.section)
    pages = list(front.findall(addnodes.start_of_file))
    for page in pages:
        page.parent.remove(page)
    title, *body = front.children
    introduction = nodes.section("", nodes.title(text="Introduction"), *body, ids=["introduction"])
    front[:] = [title, introduction, *pages]


def set_japanese_font(app, error):
    """The PDF's fonts have no Japanese, in text or in code."""
    if app.builder.format == "latex" and not error:
        for source in Path(app.outdir).glob("*.tex"):
            text = source.read_text("utf-8")
            japanese = r"[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]+"
            source.write_text(re.sub(japanese, r"{\\japanese{}\g<0>}", text), "utf-8")


def setup(app):
    app.set_html_assets_policy("always")  # Sphinx does not see the mathematics in HTML outputs
    app.connect("build-finished", set_japanese_font)
    app.connect("builder-inited", prepare)
    app.connect("env-before-read-docs", share_out)
    app.connect("html-page-context", offer_notebook, priority=400)
    app.connect("autodoc-process-docstring", describe_call)
    app.connect("doctree-resolved", arrange_for_print)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
