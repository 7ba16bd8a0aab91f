"""What floorfem raises and warns of."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

_Error = TypeVar("_Error", bound="Error")


@dataclass(frozen=True)
class Fault:
    code: str  # its kind, such as "key.unknown"
    message: str
    source: str | None = None
    line: int | None = None
    key: str | None = None


class Error(Exception):
    """`faults` has an entry for each line of the message, if the input is the cause."""

    def __init__(self, message: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(message)
        self.faults = list(faults)

    @classmethod
    def _from_native(cls: type[_Error], message: bytes, faults: str) -> _Error:
        return cls(message.decode(errors="replace"), [
            Fault(one["code"], one["message"], one.get("source"), one.get("line"), one.get("key"))
            for one in json.loads(faults)])


class InputError(Error, ValueError):
    """The user can mend it: a fault in the model or in a file, a mechanism, or a limit."""

    @property
    def key(self) -> str | None:
        """Of the first fault."""
        return self.faults[0].key if self.faults else None

    @property
    def line(self) -> int | None:
        """Of the first fault; None for a value that `set` gave."""
        return self.faults[0].line if self.faults else None


class SolverError(Error, RuntimeError):
    """No trustworthy result could be delivered."""


class ModelWarning(UserWarning):
    """The input is legal but doubtful. The result's "warnings" hold the same."""
