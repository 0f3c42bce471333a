"""ELAN's EAF. Annotations with no time of their own share their parent's time evenly."""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import deepcopy
from itertools import count, pairwise
from urllib.parse import unquote
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from sylli.errors import InputError
from sylli.formats.declaration import Format, Writer
from sylli.formats.recording import (
    Interval,
    Medium,
    Rate,
    Recording,
    Tier,
    UniqueNames,
    build_tier,
    parse_time,
)
from sylli.util import xml_tree
from sylli.wording import mention

_ROOT = "ANNOTATION_DOCUMENT"
_ALIGNED = "ANNOTATION/ALIGNABLE_ANNOTATION"
_SYMBOLIC = "ANNOTATION/REF_ANNOTATION"
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
#: Parents are followed no further, since a damaged file may have them in a circle.
_MAX_DEPTH = 50
_MAX_ID_DIGITS = 15


def recognises(head: str) -> bool:
    """Return whether this is XML with EAF's root element."""
    return xml_tree.find_root_name(head) == _ROOT


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read every tier. A tier with no speaker takes its parent's."""
    root, lines = xml_tree.parse(text)
    elements = root.findall("TIER")
    parents_first = _sort_by_depth(elements)
    timeline = _Timeline(root, lines)
    # Children go first here, since a parent's unaligned slot lies between their times.
    for element in reversed(parents_first):
        timeline.fill_slots(element.findall(_ALIGNED))
    tiers = {element: timeline.read_tier(element) for element in parents_first}
    speakers: dict[str, str] = {}
    for tier in tiers.values():
        tier.speaker = tier.speaker or speakers.get(tier.parent, "")
        speakers[tier.name] = tier.speaker
    links = root.iterfind("HEADER/MEDIA_DESCRIPTOR")
    media = tuple(_read_medium(link, lines[link]) for link in links)
    return Recording("eaf", [tiers[element] for element in elements], document=root, media=media)


def _read_medium(link: Element, line: int) -> Medium:
    """Read a linked file's name, and the offset that ELAN's synchronisation mode gave it."""
    url = link.get("RELATIVE_MEDIA_URL") or link.get("MEDIA_URL", "")
    name = unquote(url).replace("\\", "/").rpartition("/")[2]
    return Medium(name, parse_time(link.get("TIME_ORIGIN") or "0", line) / 1000)


def _sort_by_depth(tiers: list[Element]) -> list[Element]:
    parents = {tier.get("TIER_ID", ""): tier.get("PARENT_REF") for tier in tiers}

    def count_ancestors(tier: Element) -> int:
        ancestor = tier.get("PARENT_REF")
        depth = 0
        while ancestor is not None and depth < _MAX_DEPTH:
            ancestor = parents.get(ancestor)
            depth += 1
        return depth

    return sorted(tiers, key=count_ancestors)


class _Timeline:
    """The times of a document's slots and annotations, in seconds, as far as they are known.

    An aligned annotation lies between two time slots, which may lack a time. A symbolic one
    refers to a parent annotation, and to the sibling before it.
    """

    def __init__(self, root: Element, lines: dict[Element, int]) -> None:
        self._lines = lines
        self._slots = {
            slot.get("TIME_SLOT_ID"): parse_time(slot.get("TIME_VALUE"), lines[slot]) / 1000
            for slot in root.iterfind("TIME_ORDER/TIME_SLOT[@TIME_VALUE]")
        }
        self._spans: dict[str | None, tuple[float, float]] = {}
        self._estimated: set[float] = set()

    def read_tier(self, element: Element) -> Tier:
        """Read a tier whose parent has been read."""
        aligned = element.findall(_ALIGNED)
        symbolic = element.findall(_SYMBOLIC)
        self._time_aligned(aligned)
        self._time_symbolic(symbolic)
        rows = []
        for annotation in aligned + symbolic:
            line = self._lines[annotation]
            span = self._spans.get(annotation.get("ANNOTATION_ID"))
            if span is None:
                message = "this annotation's time is not in the file. Align it in ELAN."
                raise InputError(message, line=line)
            rows.append((Interval(*span, annotation.findtext("ANNOTATION_VALUE", "")), line))
        tier = build_tier(element.get("TIER_ID", ""), rows, sort=True)
        tier.speaker = element.get("PARTICIPANT", "")
        tier.parent = element.get("PARENT_REF", "")
        tier.estimated = self._estimated
        return tier

    def fill_slots(self, annotations: list[Element]) -> None:
        """Give times to the slots that these annotations chain between two known slots."""
        slots = self._slots
        following = dict(map(_get_slots, annotations))
        for first in [slot for slot in following if slot in slots]:
            chain = [first, following.pop(first)]
            while chain[-1] not in slots and chain[-1] in following:
                chain.append(following.pop(chain[-1]))
            if chain[-1] in slots:
                times = self._interpolate(slots[first], slots[chain[-1]], len(chain) - 1)
                slots.update(zip(chain, times, strict=True))

    def _time_aligned(self, annotations: list[Element]) -> None:
        self.fill_slots(annotations)
        for annotation in annotations:
            start_slot, end_slot = _get_slots(annotation)
            if start_slot in self._slots and end_slot in self._slots:
                span = (self._slots[start_slot], self._slots[end_slot])
                self._spans[annotation.get("ANNOTATION_ID")] = span

    def _time_symbolic(self, annotations: list[Element]) -> None:
        following = {
            (annotation.get("ANNOTATION_REF"), annotation.get("PREVIOUS_ANNOTATION")): annotation
            for annotation in annotations
        }
        parents = [parent for parent, previous in following if previous is None]
        for parent in [parent for parent in parents if parent in self._spans]:
            children = []
            child_id = None
            while (parent, child_id) in following:
                child_id = following.pop((parent, child_id)).get("ANNOTATION_ID")
                children.append(child_id)
            times = self._interpolate(*self._spans[parent], len(children))
            self._spans.update(zip(children, pairwise(times), strict=True))

    def _interpolate(self, start: float, end: float, parts: int) -> list[float]:
        """Return the edges of so many equal parts, and note the inner ones as estimated."""
        inner = [start + (end - start) * part / parts for part in range(1, parts)]
        self._estimated.update(inner)
        return [start, *inner, end]


def _get_slots(annotation: Element) -> tuple[str | None, str | None]:
    return annotation.get("TIME_SLOT_REF1"), annotation.get("TIME_SLOT_REF2")


def write(recording: Recording, added: list[Tier]) -> str:
    """Return the recording as EAF, with more tiers. An EAF input keeps all that it had."""
    if recording.document is None:
        root = _create_document()
        tiers = [*recording.tiers, *added]
    else:
        root = deepcopy(recording.document)
        tiers = added
    writer = _TierWriter(root)
    for tier in tiers:
        writer.add_tier(tier)
    writer.finish()
    indent(root, "    ")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "unicode") + "\n"


def _create_document() -> Element:
    schema = {
        "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
        "xsi:noNamespaceSchemaLocation": "http://www.mpi.nl/tools/elan/EAFv2.8.xsd",
    }
    # The date is required. A fixed one keeps the output the same from run to run.
    root = Element(_ROOT, schema, AUTHOR="", DATE="1970-01-01T00:00:00Z")
    root.attrib |= {"FORMAT": "2.8", "VERSION": "2.8"}
    SubElement(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    return root


class _TierWriter:
    """Adds tiers to a document, with names and ids that the document does not use yet."""

    def __init__(self, root: Element) -> None:
        self._root = root
        time_order = root.find("TIME_ORDER")
        if time_order is None:
            time_order = Element("TIME_ORDER")
            self._insert([time_order], after=("HEADER",))
        self._time_order = time_order
        types = {kind.get("LINGUISTIC_TYPE_ID", "") for kind in root.findall("LINGUISTIC_TYPE")}
        self._type = UniqueNames(types).claim("sylli")
        self._tier_names = UniqueNames(tier.get("TIER_ID", "") for tier in root.findall("TIER"))
        self._new_tiers: list[Element] = []
        self._slot_numbers = self._count_after("TIME_SLOT_ID")
        self._annotation_numbers = self._count_after("ANNOTATION_ID")

    def add_tier(self, tier: Tier) -> None:
        name = self._tier_names.claim(_NOT_XML.sub(" ", tier.name))
        element = Element("TIER", LINGUISTIC_TYPE_REF=self._type, TIER_ID=name)
        if tier.speaker:
            element.set("PARTICIPANT", tier.speaker)
        self._new_tiers.append(element)
        for index, (start, end, label) in enumerate(tier.intervals):
            if not label and not tier.is_points:
                continue
            if start < 0 or _NOT_XML.search(label):
                cause = "has a negative time or a control character, which EAF cannot hold."
                raise tier.make_error(index, f"{cause} Pass another {mention('format')}.")
            # ELAN has no points, so a point lasts a millisecond.
            end_milliseconds = round(end * 1000) + 1 if tier.is_points else round(end * 1000)
            annotation = SubElement(SubElement(element, "ANNOTATION"), "ALIGNABLE_ANNOTATION")
            annotation.set("ANNOTATION_ID", f"a{next(self._annotation_numbers)}")
            annotation.set("TIME_SLOT_REF1", self._add_slot(round(start * 1000)))
            annotation.set("TIME_SLOT_REF2", self._add_slot(end_milliseconds))
            SubElement(annotation, "ANNOTATION_VALUE").text = label

    def finish(self) -> None:
        """Insert the new tiers, declare their type, and update ELAN's record of the last id."""
        self._insert(self._new_tiers, after=("TIME_ORDER", "TIER"))
        declaration = Element(
            "LINGUISTIC_TYPE",
            GRAPHIC_REFERENCES="false",
            LINGUISTIC_TYPE_ID=self._type,
            TIME_ALIGNABLE="true",
        )
        self._insert([declaration], after=("TIME_ORDER", "TIER", "LINGUISTIC_TYPE"))
        for record in self._root.iterfind("HEADER/PROPERTY[@NAME='lastUsedAnnotationId']"):
            record.text = str(next(self._annotation_numbers) - 1)

    def _add_slot(self, milliseconds: int) -> str:
        slot = f"ts{next(self._slot_numbers)}"
        SubElement(self._time_order, "TIME_SLOT", TIME_SLOT_ID=slot, TIME_VALUE=str(milliseconds))
        return slot

    def _insert(self, elements: list[Element], after: tuple[str, ...]) -> None:
        """Insert children of the root after all with these tags, as the schema's order demands."""
        positions = [index + 1 for index, child in enumerate(self._root) if child.tag in after]
        position = max(positions, default=0)
        self._root[position:position] = elements

    def _count_after(self, attribute: str) -> Iterator[int]:
        """Count on from the highest number that ends an id, such as 12 in `ts12`."""
        endings = (element.get(attribute, "")[-_MAX_ID_DIGITS:] for element in self._root.iter())
        matches = (re.search(r"\d+$", ending) for ending in endings)
        return count(max((int(match[0]) for match in matches if match), default=0) + 1)


FORMAT = Format(
    "ELAN EAF",
    (".eaf",),
    recognises,
    read,
    notes=(
        "Subdivisions with no times of their own get estimated ones. EAF stores whole milliseconds"
    ),
    writer=Writer("eaf", ".eaf", lambda recording, added, rate: write(recording, added)),
    own_extensions=(".eaf",),
    lines_per_label=0,
)
