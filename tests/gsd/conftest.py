import pytest


@pytest.fixture
def gsd(ledger):
    """Plays a script on Wed 22 Sep 2021, with dealers DLRA, DLRB and DLRC.

    `$N` is 10mm of the 1.625% note of May 2023, `$AB` is DLRA borrowing against it from DLRB, and
    `$BA` and `$BC` likewise. `$ON` and `$TERM` start today, and end tomorrow and on 30 Sep.
    """

    def start(script, at="2021-09-22 09:00"):
        for pair in ("AB", "BA", "BC"):
            script = script.replace(f"${pair}", f"borrower=DLR{pair[0]} lender=DLR{pair[1]} $N")
        script = (
            script.replace("$N", "cusip=912828R69 par=10mm")
            .replace("$ON", "rate=3.6 start=t end=t+1")
            .replace("$TERM", "rate=3.6 start=t end=2021-09-30")
        )
        return ledger(at, f"include gsd.setup\nmember DLRC\n{script}")

    return start
