"""What a call can raise. Each message gives the cause and the cure."""

from typing import Any


class KesslerError(Exception):
    """Any of the errors below."""


class RefusalError(KesslerError):
    """The server refused a request. `problem` is its whole answer, with the `keys` of the rules that it names."""

    def __init__(self, status: int, problem: dict[str, Any]) -> None:
        super().__init__(status, problem)
        self.status = status
        self.problem = problem

    def __str__(self) -> str:
        return str(self.problem["detail"])


class UnreachableError(KesslerError):
    """The server did not answer in time."""


class NoCampaignError(KesslerError):
    """A plan failed, or ended before a campaign was validated."""
