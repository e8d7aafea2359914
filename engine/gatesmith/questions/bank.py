"""A bank: folders of question files, each loaded only when it is wanted."""

import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from importlib.resources import files
from pathlib import Path

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.questions import topics
from gatesmith.questions.documents import parse_document, read_text
from gatesmith.questions.question import Question, load_question
from gatesmith.questions.reading.outline import Outline, is_blueprint, read_outline
from gatesmith.questions.topics import Topic

SUFFIXES = (".yaml", ".yml")
_OTHER_FOLDERS = ("blueprints", "__pycache__", "__MACOSX", "node_modules")


class UnknownQuestion(GatesmithError, KeyError):
    """Also a KeyError, so that a bank behaves as any mapping does."""


def shipped_folder() -> Path:
    return Path(str(files("gatesmith.question_bank")))


def yaml_files(folder: Path) -> Iterator[tuple[str, str]]:
    """The name and path of each question or topics file below a folder, in a fixed order."""
    if not folder.is_dir():
        raise GatesmithError("There is no such folder.", path=str(folder))
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name[0] != "." and name not in _OTHER_FOLDERS)
        for name in sorted(names):
            if name.lower().endswith(SUFFIXES) and name[0] not in ".~":
                yield name, f"{parent}{os.sep}{name}"


def load_bank(*folders: str | os.PathLike[str]) -> "Bank":
    """The shipped questions and those in `folders`. A later folder's question replaces one of the same id."""
    return Bank([shipped_folder(), *map(Path, folders)])


class Bank(Mapping[str, Question]):
    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders
        self._places: dict[str, tuple[str, Path]] = {}
        self._twins: dict[str, str] = {}
        self._topic_files: list[Path] = []
        self._loaded: dict[str, Question] = {}
        for folder in folders:
            for name, path in yaml_files(folder):
                if name in topics.FILE_NAMES:
                    self._topic_files.append(Path(path))
                    continue
                question_id = name.rpartition(".")[0]
                earlier = self._places.get(question_id)
                if earlier and earlier[1] is folder:
                    self._twins[question_id] = earlier[0]
                self._places[question_id] = path, folder

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def __contains__(self, question_id: object) -> bool:
        return question_id in self._places

    def __getitem__(self, question_id: str) -> Question:
        if question_id not in self._loaded:
            self._loaded[question_id] = load_question(*self.place(question_id))
        return self._loaded[question_id]

    def place(self, question_id: str) -> tuple[str, Path]:
        """A question's file, and the folder of the bank that it lies in."""
        if question_id not in self._places:
            hint = did_you_mean(str(question_id), self._places) or "'gatesmith list' shows the ids."
            raise UnknownQuestion(f"There is no question '{str(question_id)[:80]}'.", hint=hint)
        if question_id in self._twins:
            raise GatesmithError(
                f"The id '{question_id}' is also that of {self._twins[question_id]}.",
                hint="Rename one of the files.",
                path=self._places[question_id][0],
            )
        return self._places[question_id]

    def find(self, id_or_path: str) -> Question:
        """The question with this id, or in this file."""
        if id_or_path in self._places or not (id_or_path.lower().endswith(SUFFIXES) or os.sep in id_or_path):
            return self[id_or_path]
        return load_question(id_or_path, self.folder_of(Path(id_or_path)))

    def folder_of(self, path: Path) -> Path | None:
        resolved = path.resolve()
        return next((folder for folder in self.folders if resolved.is_relative_to(folder.resolve())), None)

    @cached_property
    def _survey(self) -> tuple[list[Outline], list[GatesmithError]]:
        outlines, problems = [], []
        for question_id in self._places:
            try:
                path = self.place(question_id)[0]
                root = parse_document(read_text(Path(path)), path)
                if not is_blueprint(root):
                    outlines.append(read_outline(root))
            except GatesmithError as error:
                problems.append(error)
        return outlines, problems

    @property
    def problems(self) -> list[GatesmithError]:
        """Why some files have no outline."""
        return self._survey[1]

    @cached_property
    def topics(self) -> dict[str, Topic]:
        """Those of the topics files, then any others that questions name."""
        declared = topics.read_topics(self._topic_files)
        named = (outline.topic for outline in self._survey[0] if outline.topic not in declared)
        return declared | {name: Topic(name, name) for name in named if name}

    def outlines(self, *topic_ids: str) -> list[Outline]:
        """The questions under any of these topics or groups; all of them if none is named."""
        for topic_id in topic_ids:
            if topic_id not in self.topics:
                hint = did_you_mean(topic_id, self.topics) or "'gatesmith list' shows the topics."
                raise GatesmithError(f"There is no topic '{topic_id[:80]}'.", hint=hint)
        wanted = set(topic_ids)
        return [
            o
            for o in self._survey[0]
            if not wanted or wanted.intersection(topics.lineage(o.topic, self.topics))
        ]
