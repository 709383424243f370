"""`striclcs audit`: a line for each stage as it ends, and then the verdict."""

from argparse import Namespace
from collections.abc import Iterator

from ..._audit.alphabets import NAMED, Alphabet, alphabet_of
from ..._audit.faults import Counterexample, written_arguments
from ..._audit.plan import Plan
from ..._audit.stages import STAGES, Finding, judging
from ..._base.display import counted, escaped
from ..output.sink import open_output


def _alphabet(arguments: Namespace) -> Alphabet:
    if arguments.symbols is None:
        alphabet = NAMED[arguments.alphabet or ("latin-1" if arguments.bytes else "any")]
    elif arguments.symbols:
        alphabet = alphabet_of(arguments.symbols)
    else:
        raise ValueError("--symbols needs at least one symbol")
    if arguments.bytes and max(map(max, alphabet.blocks)) > 0xFF:
        raise ValueError("--bytes needs symbols below U+0100; choose latin-1 or a smaller alphabet")
    return alphabet


def _plan(arguments: Namespace) -> Plan:
    return Plan(
        arguments.function,
        constraint=None if arguments.plain else arguments.constraint or "str-ic",
        alphabet=_alphabet(arguments),
        as_bytes=arguments.bytes,
        max_length=arguments.max_length,
        seconds=arguments.seconds,
        timeout=arguments.timeout,
        seed=arguments.seed,
    )


def _stage_line(finding: Finding) -> str:
    inputs = counted(finding.passed, "input")
    if finding.counterexample:
        when = f"after {inputs}" if finding.passed else "on the first input"
        return f"FAILED  {finding.tried}: {when}"
    return f"passed  {finding.tried}: {inputs}"


def _failure(plan: Plan, found: Counterexample) -> Iterator[str]:
    extent = "a smallest counterexample" if found.is_smallest else "a counterexample, partly shrunk"
    yield f"{escaped(plan.function)} fails on {extent}:"
    for name, expression in written_arguments(plan, found.case).items():
        yield f"    {name} = {expression}"
    yield str(found.fault)
    if found.fault.kind == "hang":
        yield "If it is only slow, raise --timeout or lower --max-length."
    elif not "".join(found.case).isascii():
        yield "If it is not meant for such symbols, choose an --alphabet."


def _success(plan: Plan, findings: list[Finding]) -> Iterator[str]:
    count, reached = sum(x.passed for x in findings), max(x.reached for x in findings)
    yield (
        f"{escaped(plan.function)} passes: tested as {plan.constraint or 'the plain LCS'} "
        f"on {counted(count, 'input')} of up to {counted(reached, 'symbol')}, with seed {plan.seed}"
    )
    if findings[-1].is_out_of_time:
        yield f"Longer inputs did not fit in {plan.seconds} s; raise --seconds to try them."


def run(arguments: Namespace) -> int:
    plan, findings = _plan(arguments), []
    with open_output(None, ()) as sink, judging(plan) as judge:
        for stage in STAGES:
            finding = stage(plan, judge)
            sink.write_lines([_stage_line(finding)])
            sink.stream.flush()
            if finding.counterexample:
                sink.write_lines(_failure(plan, finding.counterexample))
                return 1
            findings.append(finding)
        sink.write_lines(_success(plan, findings))
    return 0
