"""The engine's messages speak of command options and of files on disk. The desk has fields and uploads."""

import re

from django.conf import settings

from gatesmith.errors import GatesmithError

_PHRASES = {
    " Questions and topics of your own need --bank DIR.": "",
    "add questions with --bank DIR": "upload questions of your own",
    "'gatesmith list' shows": "The question bank shows",
    "--list shows them": "The list of amendments shows them",
    ", or add a font with --fonts DIR": "",
    "Raise --sets": "Ask for more sets",
    "--decimal point": "“Decimal mark: Point”",
    "--column ": "“Columns”: ",
    "--revision for all": "leave it out",
    "leave out --set": "leave “Only this set” empty",
    "Leave out --set": "Leave “Only this set” empty",
    "--set": "“Only this set”",
    "Name one with --part": "Choose one",
    "--key": "“Replace the key”",
    "--also": "“Accept another answer”",
    "--tolerance": "“Widen the range”",
    "--times": "“Accept a multiple”",
    "--either": "“Either way”",
    "--marks-to-all": "“Marks to all”",
    "--recompute": "“Recompute”",
}
_PHRASE = re.compile("|".join(map(re.escape, _PHRASES)))


def for_desk(message: GatesmithError | str) -> str:
    cache = re.escape(str(settings.DATA_FOLDER / "cache"))
    text = re.sub(rf"{cache}[/\\]\w+[/\\]", "", str(message))
    return _PHRASE.sub(lambda found: _PHRASES[found[0]], text)
