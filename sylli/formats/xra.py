"""SPPAS's XRA. Where an annotation has alternative times or tags, the best scored is read."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from sylli.errors import InputError
from sylli.formats.declaration import Format
from sylli.formats.recording import Interval, Rate, Recording, Tier, build_tier, parse_time
from sylli.util import xml_tree

_LOCATION_TAGS = ("Interval", "Point", "TimeInterval", "TimePoint", "Disjoint")
#: The line of the file on which each element begins.
_Lines = dict[Element, int]


def recognises(head: str) -> bool:
    """Return whether this is XML with XRA's root element, and a tier or metadata."""
    return xml_tree.find_root_name(head) == "Document" and ("<Tier" in head or "<Metadata" in head)


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read every tier."""
    root, lines = xml_tree.parse(text)
    return Recording("xra", [_read_tier(element, lines) for element in root.findall("Tier")])


def _read_tier(element: Element, lines: _Lines) -> Tier:
    rows = []
    is_points = False
    for annotation in element.findall("Annotation"):
        line = lines[annotation]
        edges = _find_edges(annotation, lines)
        if not edges:
            raise InputError("this annotation has no time. Save it again in SPPAS.", line=line)
        is_points = len(edges) == 1
        start = parse_time(edges[0].get("midpoint"), line)
        end = parse_time(edges[-1].get("midpoint"), line)
        rows.append((Interval(start, end, _read_label(annotation, lines)), line))
    tier = build_tier(element.get("tiername", ""), rows)
    tier.is_points = is_points
    return tier


def _find_edges(annotation: Element, lines: _Lines) -> list[Element]:
    """Return the elements of the best location that hold a time. A point has only one."""
    descendants = annotation.iterfind("Location//*")
    location = _pick_best([child for child in descendants if child.tag in _LOCATION_TAGS], lines)
    if location is None:
        return []
    return [element for element in location.iter() if "midpoint" in element.attrib]


def _read_label(annotation: Element, lines: _Lines) -> str:
    """Join the best tag of each of the annotation's labels."""
    texts = []
    for label in annotation.iter("Label"):
        tag = _pick_best([*label.iter("Tag"), *label.iter("Text")], lines)
        if tag is not None:
            texts.append(tag.text or "")
    return " ".join(texts)


def _pick_best(alternatives: list[Element], lines: _Lines) -> Element | None:
    def parse_score(element: Element) -> float:
        return parse_time(element.get("score", "0"), lines[element])

    return max(alternatives, key=parse_score, default=None)


FORMAT = Format(
    "SPPAS XRA",
    (".xra",),
    recognises,
    read,
    notes="If a label has several tags, the one with the best score is read",
    own_extensions=(".xra",),
    lines_per_label=0,
)
