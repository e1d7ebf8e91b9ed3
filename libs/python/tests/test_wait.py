import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

from conftest import LIGHT, command


def until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_a_wait_outlives_the_planner_and_an_interrupt_keeps_the_best(stack, k, invented, capsys):
    plan = k.plan(invented, time_limit_s=600, parameters=LIGHT["parameters"])
    [planner] = [process["pid"] for process in stack["processes"] if process["name"] == "planner"]

    def disturb():
        try:
            until(lambda: plan.status()["validated"])
            os.kill(planner, signal.SIGKILL)
            command("up")
            return plan.status()["validated"]
        finally:
            os.kill(os.getpid(), signal.SIGINT)

    # A program that is started in the background inherits an ignored SIGINT.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with ThreadPoolExecutor() as threads:
        before = threads.submit(disturb)
        best = plan.wait()

    assert plan.status()["state"] == "stopped"
    assert best.data["costMeur"] <= before.result()["costMeur"]
    shown = capsys.readouterr().err
    assert "100%" in shown
    assert "keeping the best" in shown
