"""ELAN's EAF. Annotations with no time of their own share their parent's time evenly."""

from __future__ import annotations

import re
from copy import deepcopy
from itertools import count, pairwise
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from sylli.errors import InputError
from sylli.formats import xml_tree
from sylli.formats.recording import Interval, Rate, Recording, Tier, free_name, tier_of, time_value

_ROOT = "ANNOTATION_DOCUMENT"
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def recognises(head: str) -> bool:
    return xml_tree.root_name(head) == _ROOT


class _Times:
    """The times of slots and of annotations, in seconds, filled in from parents to children."""

    def __init__(self, root: Element, lines: dict[Element, int]) -> None:
        self.lines = lines
        self.slots = {
            slot.get("TIME_SLOT_ID"): time_value(slot.get("TIME_VALUE"), lines[slot]) / 1000
            for slot in root.iterfind("TIME_ORDER/TIME_SLOT[@TIME_VALUE]")
        }
        self.spans: dict[str | None, tuple[float, float]] = {}
        self.estimated: set[float] = set()

    def _between(self, start: float, end: float, parts: int) -> list[float]:
        inner = [start + (end - start) * part / parts for part in range(1, parts)]
        self.estimated.update(inner)
        return [start, *inner, end]

    def fill_slots(self, annotations: list[Element]) -> None:
        slots = self.slots
        following = {a.get("TIME_SLOT_REF1"): a.get("TIME_SLOT_REF2") for a in annotations}
        for first in [slot for slot in following if slot in slots]:
            chain = [first, following.pop(first)]
            while chain[-1] not in slots and chain[-1] in following:
                chain.append(following.pop(chain[-1]))
            if chain[-1] in slots:
                times = self._between(slots[first], slots[chain[-1]], len(chain) - 1)
                slots.update(zip(chain, times, strict=True))

    def add_aligned(self, annotations: list[Element]) -> None:
        slots = self.slots
        self.fill_slots(annotations)
        for one in annotations:
            first, last = one.get("TIME_SLOT_REF1"), one.get("TIME_SLOT_REF2")
            if first in slots and last in slots:
                self.spans[one.get("ANNOTATION_ID")] = slots[first], slots[last]

    def add_symbolic(self, annotations: list[Element]) -> None:
        after = {(a.get("ANNOTATION_REF"), a.get("PREVIOUS_ANNOTATION")): a for a in annotations}
        for parent in [ref for ref, previous in after if previous is None and ref in self.spans]:
            names: list[str | None] = [None]
            while (one := after.pop((parent, names[-1]), None)) is not None:
                names.append(one.get("ANNOTATION_ID"))
            times = self._between(*self.spans[parent], len(names) - 1)
            self.spans.update(zip(names[1:], pairwise(times), strict=True))

    def tier(self, element: Element) -> Tier:
        aligned = element.findall("ANNOTATION/ALIGNABLE_ANNOTATION")
        symbolic = element.findall("ANNOTATION/REF_ANNOTATION")
        self.add_aligned(aligned)
        self.add_symbolic(symbolic)
        found = []
        for one in aligned + symbolic:
            if (span := self.spans.get(one.get("ANNOTATION_ID"))) is None:
                message = "this annotation's time is not in the file. Align it in ELAN."
                raise InputError(message, line=self.lines[one])
            found.append((Interval(*span, one.findtext("ANNOTATION_VALUE", "")), self.lines[one]))
        tier = tier_of(element.get("TIER_ID", ""), found, in_order=False)
        tier.speaker, tier.estimated = element.get("PARTICIPANT", ""), self.estimated
        tier.parent = element.get("PARENT_REF", "")
        return tier


def read(text: str, source: str, rate: Rate) -> Recording:
    root, lines = xml_tree.parse(text)
    elements, times = root.findall("TIER"), _Times(root, lines)
    parents = {element.get("TIER_ID", ""): element.get("PARENT_REF") for element in elements}

    def depth(element: Element) -> int:
        name, steps = element.get("PARENT_REF"), 0
        while name is not None and steps < 50:
            name, steps = parents.get(name), steps + 1
        return steps

    ordered = sorted(elements, key=depth)
    # Children go first, since a parent's unaligned slot lies between their times.
    for element in reversed(ordered):
        times.fill_slots(element.findall("ANNOTATION/ALIGNABLE_ANNOTATION"))
    tiers, speakers = {element: times.tier(element) for element in ordered}, dict[str, str]()
    for tier in tiers.values():
        speakers[tier.name] = tier.speaker = tier.speaker or speakers.get(tier.parent, "")
    return Recording("eaf", [tiers[element] for element in elements], native=root)


def _new_document() -> Element:
    schema = {
        "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
        "xsi:noNamespaceSchemaLocation": "http://www.mpi.nl/tools/elan/EAFv2.8.xsd",
    }
    # The date is required. A fixed one keeps the output the same from run to run.
    root = Element(_ROOT, schema, AUTHOR="", DATE="1970-01-01T00:00:00Z")
    root.attrib |= {"FORMAT": "2.8", "VERSION": "2.8"}
    SubElement(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    return root


def _insert(root: Element, element: Element, *after: str) -> Element:
    """The schema fixes the order of the root's children."""
    places = [index + 1 for index, child in enumerate(root) if child.tag in after]
    root.insert(max(places, default=0), element)
    return element


def _first_free(root: Element, attribute: str) -> int:
    numbers = (re.search(r"\d{1,15}$", e.get(attribute, "")[-30:]) for e in root.iter())
    return max((int(number[0]) for number in numbers if number), default=0) + 1


def write(recording: Recording, added: list[Tier]) -> str:
    is_own = recording.format == "eaf"
    root = deepcopy(recording.native) if is_own else _new_document()
    order = root.find("TIME_ORDER")
    if order is None:
        order = _insert(root, Element("TIME_ORDER"), "HEADER")
    types = {element.get("LINGUISTIC_TYPE_ID", "") for element in root.findall("LINGUISTIC_TYPE")}
    kind = free_name("sylli", types)
    slots, ids = count(_first_free(root, "TIME_SLOT_ID")), count(_first_free(root, "ANNOTATION_ID"))
    names = {element.get("TIER_ID", "") for element in root.findall("TIER")}
    for tier in added if is_own else [*recording.tiers, *added]:
        name = free_name(_NOT_XML.sub(" ", tier.name), names)
        element = Element("TIER", LINGUISTIC_TYPE_REF=kind, TIER_ID=name)
        element.attrib |= {"PARTICIPANT": tier.speaker} if tier.speaker else {}
        _insert(root, element, "TIME_ORDER", "TIER")
        for index, (start, end, label) in enumerate(tier.intervals):
            if not label and not tier.is_points:
                continue
            if start < 0 or _NOT_XML.search(label):
                cause = "has a negative time or a control character, which EAF cannot hold."
                raise tier.make_error(index, f"{cause} Pass another --format.")
            annotation = SubElement(SubElement(element, "ANNOTATION"), "ALIGNABLE_ANNOTATION")
            annotation.set("ANNOTATION_ID", f"a{next(ids)}")
            # ELAN has no points, so one becomes a millisecond.
            for side, time in enumerate(
                (round(start * 1000), round(end * 1000) + tier.is_points), 1
            ):
                slot = f"ts{next(slots)}"
                SubElement(order, "TIME_SLOT", TIME_SLOT_ID=slot, TIME_VALUE=str(time))
                annotation.set(f"TIME_SLOT_REF{side}", slot)
            SubElement(annotation, "ANNOTATION_VALUE").text = label
    declared = {"GRAPHIC_REFERENCES": "false", "LINGUISTIC_TYPE_ID": kind, "TIME_ALIGNABLE": "true"}
    _insert(root, Element("LINGUISTIC_TYPE", declared), "TIME_ORDER", "TIER", "LINGUISTIC_TYPE")
    for counter in root.iterfind("HEADER/PROPERTY[@NAME='lastUsedAnnotationId']"):
        counter.text = str(next(ids) - 1)
    indent(root, "    ")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "unicode") + "\n"
