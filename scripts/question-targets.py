#!/usr/bin/env python3
"""Times first calls on the questions that have a target, and checks their answers against SciPy and R.

usage: scripts/question-targets.py [--jar JAR] [--only WORD] [--peer-seconds S] [--no-times]

Each time is the solver's, on the first call of a fresh JVM with one thread and a heap of 1 GB.
It is given as a multiple of B, baseline's time on `uniform` with n = 1024 and epsilon 1.
A peer is skipped where it is not installed: SciPy, and R with coin and PoissonBinomial.
The status is 1 if a question has no answer or two answers disagree. A missed target is only shown.
"""
import argparse
import json
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple, Optional

ROOT = Path(__file__).resolve().parent.parent
EPSILON = 0.001
NOT_INSTALLED = 77


class Peer(NamedTuple):
    """A program that reads the question as JSON and prints the same figures as knapcount."""

    name: str
    code: str


class Case(NamedTuple):
    name: str
    target: Optional[float]  # in units of B; None for a size at which the peers can still answer
    command: str
    questions: list
    peers: tuple = ()


def scipy(code):
    return Peer("SciPy", f"""
import json, sys
try:
    import numpy as np
    from scipy import stats
except ImportError:
    sys.exit({NOT_INSTALLED})
q = json.load(sys.stdin)
{code}""")


def r(package, code):
    return Peer("R " + package, f"""
if (!suppressMessages(require({package}) && require(jsonlite))) quit(status = {NOT_INSTALLED})
q <- fromJSON(file("stdin"))
cat(format({code}, digits = 15))""")


# Moves the lowest m ranks up, last first, until they have the total that is asked about.
MANN_WHITNEY = scipy("""
m, n = q["size"], len(q["weights"]) - q["size"]
u = q["capacity"] - m * (m + 1) // 2
x = [m - i + min(n, max(0, u - i * n)) for i in range(m)]
print(stats.mannwhitneyu(x, np.setdiff1d(q["weights"], x), alternative="less", method="exact").pvalue)""")
BINOMIAL = scipy('print(stats.binom.cdf(q["capacity"], int(q["weights"][:-2]), q["probabilities"]))')
BANZHAF = scipy("""
swings = []
for voter, own in enumerate(q["weights"]):
    ways = np.zeros(q["quota"])
    ways[0] = 1
    for w in q["weights"][:voter] + q["weights"][voter + 1:]:
        ways[w:] += ways[:-w].copy()
    swings.append(ways[q["quota"] - own:].sum())
print(*np.array(swings) / sum(swings))""")
COIN = r("coin", """pvalue(oneway_test(y ~ g, data.frame(y = q$weights, g = gl(2, q$size)),
  alternative = "less", distribution = "exact"))[1]""")
POISSON = r("PoissonBinomial", """pgpbinom(q$capacity - 1, q$probabilities, q$weights, 0 * q$weights,
  method = "Convolve", lower.tail = FALSE)""")


def mann_whitney(m, deviations):
    u = round(m * m / 2 - deviations * (m * m * (2 * m + 1) / 12) ** 0.5)
    return [{"weights": list(range(1, 2 * m + 1)), "size": m, "capacity": u + m * (m + 1) // 2}]


def permutation(m, units):
    """Normal data in multiples of 1/units; the first group lies a little lower."""
    draw = random.Random(1)
    data = [round(draw.gauss(-0.25 if i < m else 0, 1) * units) for i in range(2 * m)]
    return [{"weights": data, "size": m, "capacity": sum(data[:m])}]


def bernoulli(n, heaviest):
    draw = random.Random(2)
    weights = [draw.randint(1, heaviest) for _ in range(n)]
    chances = [round(draw.uniform(0.01, 0.5), 4) for _ in range(n)]
    mean = sum(w * p for w, p in zip(weights, chances))
    spread = sum(w * w * p * (1 - p) for w, p in zip(weights, chances)) ** 0.5
    return [{"weights": weights, "probabilities": chances, "relation": "at-least",
             "capacity": round(mean + 4 * spread)}]


def voters(heaviest, index):
    """190 voters, the first of whom holds a sixth of the total."""
    draw = random.Random(3)
    weights = [draw.randint(1, heaviest) for _ in range(189)]
    weights.insert(0, sum(weights) // 5)
    return [{"weights": weights, "quota": sum(weights) // 2 + 1, "index": index}]


def cases(jar):
    rows = (ROOT / "examples/electoral-college.csv").read_text().splitlines()[1:]
    college = {"weights": [int(row.split(",")[-1]) for row in rows], "quota": 270}
    draw = random.Random(4)
    small = [{"weights": [draw.randint(1, 1000) for _ in range(30)], "capacity": "50%"} for _ in range(1000)]
    trials = {"weights": "1000000000*1", "probabilities": 0.3, "capacity": 300_000_000}
    return [
        Case("Mann-Whitney, 1,000 a group, p near 0.025", 1, "count", mann_whitney(1000, 1.96), (MANN_WHITNEY,)),
        Case("Mann-Whitney, 1,000 a group, far tail", 1, "count", mann_whitney(1000, 20)),
        Case("Mann-Whitney, 100 a group", None, "count", mann_whitney(100, 1.96), (MANN_WHITNEY,)),
        Case("permutation test, 100 a group, four decimals", 1, "count", permutation(100, 10**4), (COIN,)),
        Case("permutation test, 100 a group, two decimals", None, "count", permutation(100, 100), (COIN,)),
        Case("Bernoulli tail, 1,000 trials, weights to 10^6", 1 / 5, "count", bernoulli(1000, 10**6)),
        Case("Bernoulli tail, 1,000 trials, weights to 100", None, "count", bernoulli(1000, 100), (POISSON,)),
        Case("Bernoulli tail, 10^6 trials, weights to 10^6", 1, "count", bernoulli(10**6, 10**6)),
        Case("Bernoulli tail, 10^9 equal trials", 1, "count", [trials], (BINOMIAL,)),
        Case("Banzhaf, 190 voters, weights to 10^6", 1 / 3, "power", voters(10**6, "banzhaf")),
        Case("Banzhaf, 190 voters, weights to 300", None, "power", voters(300, "banzhaf"), (BANZHAF,)),
        Case("Shapley-Shubik, 190 voters, weights to 10^6", 5, "power", voters(10**6, "shapley-shubik")),
        Case("electoral college, both indices", 1 / 3, "power", [college, {**college, "index": "shapley-shubik"}]),
        Case("1,000 samples, uniform, n = 10^4", 1, "sample", [{**uniform(jar, 10**4), "samples": 1000}]),
        Case("1,000 questions of 30 items, whole process", 2, "count", small),
        *awkward_counts(jar),
    ]


def awkward_counts(jar):
    """Plain questions on which the integral alone does badly, at epsilon 0.01."""
    draw = random.Random(5)

    def near(n, spread):
        return [10**9 + draw.randrange(spread) for _ in range(n)]

    def pareto(shape):
        return [int(10**6 * draw.paretovariate(shape)) for _ in range(10**5)]

    coins = {"weights": [1, 5, 10, 25, 50], "multiplicities": "inf", "relation": "exactly", "capacity": 10**9}
    rows = [
        ("quantile of 1..15000", "quantile", {"weights": "1..15000", "share": 0.025}),
        ("quantile of 7,000 uniform weights", "quantile", {"weights": uniform(jar, 7000)["weights"], "share": 0.025}),
        ("five coins, exactly 10^9", "count", coins),
        ("10,000 weights, ten fit", "count", {"weights": "1000000..1009999", "capacity": 10_050_000}),
        ("10^6 near-equal weights, a quarter", "count", {"weights": near(10**6, 1000), "capacity": "25%"}),
        ("10^5 near-equal weights, five fit", "count", {"weights": near(10**5, 1000), "capacity": 5_000_002_502}),
        ("10^4 weights within 1%, ten fit", "count", {"weights": near(10**4, 10**7), "capacity": "0.1%"}),
        ("Pareto, shape 1", "count", {"weights": pareto(1), "capacity": 32_050_000}),
        ("Pareto, shape 1.5", "count", {"weights": pareto(1.5), "capacity": 10_020_000}),
    ]
    return [Case("plain: " + name, 1, command, [{**question, "epsilon": 0.01}]) for name, command, question in rows]


def knapcount(jar, *arguments, stdin=""):
    return subprocess.run(["java", "-Xmx1g", "-jar", jar, *arguments], input=stdin, capture_output=True, text=True)


def uniform(jar, n):
    lines = knapcount(jar, "generate", "--family", "uniform", "-n", str(n)).stdout.splitlines()
    return {"weights": [int(line.split()[0]) for line in lines[5:]], "capacity": int(lines[3].split()[1])}


def ask(jar, command, questions):
    """Returns the answers, and the solver's seconds; for many questions, those of the process."""
    lines = "".join(
        json.dumps({"instance": str(i), "epsilon": EPSILON, "threads": 1, "timeout": 120, **question}) + "\n"
        for i, question in enumerate(questions))
    start = time.perf_counter()
    done = knapcount(jar, command, "-", "--layout", "jsonl", stdin=lines)
    wall = time.perf_counter() - start
    if done.returncode != 0:
        raise RuntimeError(done.stderr.strip())
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    return answers, wall if len(questions) > 2 else sum({a["instance"]: a["seconds"] for a in answers}.values())


def agrees(answer, figure):
    """A peer computes in doubles, so it gets a little slack. A count is compared by its share."""
    lower, upper = answer["lower"], answer["upper"]
    if answer.get("measure") == "count":
        share, slack = float(answer["probability"]), 1e-5 + (0 if lower == upper else EPSILON / 2)
        return abs(figure - share) <= slack * share
    return float(lower) * (1 - 1e-7) <= figure <= float(upper) * (1 + 1e-7)


def compare(peer, question, answers, seconds):
    """Returns what to say of a peer, and whether it contradicts the answers."""
    program = ["Rscript", "-e"] if peer.name.startswith("R ") else [sys.executable, "-c"]
    if not shutil.which(program[0]):
        return "not installed", False
    start = time.perf_counter()
    try:
        done = subprocess.run([*program, peer.code], input=json.dumps(question), capture_output=True, text=True,
                              timeout=seconds)
    except subprocess.TimeoutExpired:
        return f"no answer in {seconds:g} s", False
    took = f"{time.perf_counter() - start:.1f} s, whole process"
    if done.returncode == NOT_INSTALLED:
        return "not installed", False
    if done.returncode != 0 or "nan" in done.stdout.lower():
        return f"failed ({took}): {(done.stderr.strip() or 'NaN').splitlines()[-1]}", False
    figures = [float(word) for word in done.stdout.split()]
    same = len(figures) == len(answers) and all(map(agrees, answers, figures))
    return f"{'agrees' if same else 'DISAGREES'}: {figures[0]:.7g} ({took})", not same


def main():
    parser = argparse.ArgumentParser(description=__doc__, usage=argparse.SUPPRESS,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jar", default=str(ROOT / "benchmarks.jar"))
    parser.add_argument("--only", default="", help="run the questions whose name holds this")
    parser.add_argument("--peer-seconds", type=float, default=60, help="a peer's time limit; 0 leaves peers out")
    parser.add_argument("--no-times", action="store_true", help="only compare answers with the peers")
    options = parser.parse_args()
    if not options.no_times:
        _, b = ask(options.jar, "count", [{**uniform(options.jar, 1024), "solver": "baseline", "epsilon": 1}])
        print(f"B = {b:.2f} s")
    wrong = False
    for case in cases(options.jar):
        peers = case.peers if options.peer_seconds > 0 else ()
        timed = case.target is not None and not options.no_times
        if options.only not in case.name or not (timed or peers):
            continue
        try:
            answers, seconds = ask(options.jar, case.command, case.questions)
        except RuntimeError as refusal:
            print(f"{case.name:48} NO ANSWER: {refusal}", flush=True)
            wrong = True
            continue
        line = f"{case.name:48} {answers[0].get('probability') or answers[0].get('lower', '')!s:18.18}"
        if timed:
            verdict = "met" if seconds <= case.target * b else "MISSED"
            line += f" {seconds:6.2f} s {seconds / b:5.2f} B, target {case.target:.2f} B: {verdict}"
        print(line, "(exact)" if all(answer["exact"] for answer in answers) else "", flush=True)
        for peer in peers:
            said, contradicts = compare(peer, case.questions[0], answers, options.peer_seconds)
            print(f"    {peer.name}: {said}", flush=True)
            wrong |= contradicts
    return int(wrong)


if __name__ == "__main__":
    sys.exit(main())
