"""Random commands, valid and invalid, against all that `Simulation` requires of a book.

NOVATE_SIMULATIONS=6 makes a long run: so many fresh books from each start.
"""

import os
from random import Random

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from tests.simulation.episodes import EPISODES
from tests.simulation.simulation import STARTS, Simulation
from tests.simulation.walking import DESKS, VERBS, try_the_rest, walk

LONG_RUN = int(os.environ.get("NOVATE_SIMULATIONS", 0))
SETTINGS = settings(
    max_examples=LONG_RUN or 1,
    stateful_step_count=40 if LONG_RUN else 3,
    derandomize=not LONG_RUN,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    # A failure comes with its script. Shrinking that would take hundreds of runs.
    phases=[Phase.generate],
)
seeds = st.integers(0, 2**32)


class Market(RuleBasedStateMachine):
    def __init__(self, start):
        super().__init__()
        self.start, self.simulation = start, Simulation(start)

    @initialize(seed=seeds)
    def open_for_business(self, seed):
        self.simulation.play("open lots", random := self._random(seed))
        self.desk = random.choice(sorted(DESKS))

    @rule(seed=seeds)
    def usual_work(self, seed):
        walk(self.simulation, self._random(seed), 8, self.desk)

    @rule(desk=st.sampled_from(sorted(DESKS)), seed=seeds)
    def another_desks_work(self, desk, seed):
        walk(self.simulation, self._random(seed), 4, desk)

    @rule(verb=st.sampled_from(VERBS), seed=seeds)
    def a_command_and_a_mistake(self, verb, seed):
        self.simulation.act(verb, random := self._random(seed))
        self.simulation.act(verb, random, spoilt=True)

    @rule(name=st.sampled_from(sorted(EPISODES)), seed=seeds)
    def an_episode(self, name, seed):
        self.simulation.play(name, self._random(seed))

    def teardown(self):
        with self.simulation as simulation:
            if simulation.is_sound:
                simulation.run_until(STARTS[self.start])
                simulation.finish()
                print(f"{simulation.accepted.total()} taken, {simulation.refused.total()} refused")

    def _random(self, seed):
        """Hypothesis likes to repeat a value, which should not repeat the commands."""
        return Random(f"{self.start} {len(self.simulation.script)} {seed}")


@pytest.mark.long
@pytest.mark.parametrize("start", STARTS)
def test_a_market_holds(start):
    run_state_machine_as_test(lambda: Market(start), settings=SETTINGS)


@pytest.mark.long
@pytest.mark.parametrize("seed", range(LONG_RUN or 1))
def test_blocks_and_odd_lots_reach_several_buyers_as_good_delivery(seed):
    random = Random(seed)
    with Simulation(next(iter(STARTS))) as simulation:
        simulation.play("several buyers", random)
        for verb in ("allocate", "allocate", "cc", "allocate", "cc", "dk") * 4:
            simulation.act(verb, random)
        assert all(simulation.accepted[verb] > 1 for verb in ("allocate", "cc", "dk"))
        walk(simulation, random, 150 if LONG_RUN else 0, "turning")
        for _ in range(2):
            simulation.send("eod")
        simulation.finish()


@pytest.mark.long
def test_every_kind_of_command_is_both_taken_and_refused(request):
    random = Random(1)
    with Simulation(next(iter(STARTS))) as simulation:
        for name in EPISODES:
            simulation.play(name, random)
        for _ in range(20):
            try_the_rest(simulation, random)
        assert [verb for verb in VERBS if not simulation.accepted[verb]] == []
        assert [verb for verb in VERBS if not simulation.refused[verb]] == []
        # With a server at hand, the replay runs each kind of command there too.
        server = os.environ.get("NOVATE_TEST_POSTGRES") and request.getfixturevalue("server")
        simulation.finish(server and server.new_database())
