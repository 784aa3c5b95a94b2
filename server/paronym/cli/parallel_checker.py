"""A checker that shares the sentences of one long text among worker processes."""

from collections.abc import Iterable, Sequence
from functools import partial

from paronym.checker import Checker
from paronym.checking.sentence_cache import JudgedSentence, sentence_cache_for
from paronym.cli.cores import process_count
from paronym.settings import Settings


class ParallelChecker(Checker):
    def _judge(self, batches: Sequence[list[str]]) -> Iterable[dict[str, JudgedSentence]]:
        work = sum(len("".join(batch).encode(errors="replace")) for batch in batches)
        if (processes := process_count(work, len(batches))) == 1:
            return super()._judge(batches)
        from paronym.cli.workers import share_with_workers

        return share_with_workers(partial(_judge_batch, self.settings), batches, processes - 1)


def _judge_batch(settings: Settings, batch: list[str]) -> dict[str, JudgedSentence]:
    return sentence_cache_for(settings).judge_batch(batch)
