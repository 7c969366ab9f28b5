"""Format 0002: lots that split, buyers' exceptions, EPN's messages, and the terms of variances."""

import sqlalchemy as sa
from alembic import op

from store.book.migrations.shorthand import booked, optional, required, where

# The CCs that a book already has are still messages to their buyers.
_NOTICES_OF_EARLIER_CCS = """
    INSERT INTO notices (
        seq, at, type, number, is_replacement, member, obligation, held_in, par, ref, pool,
        original_face, price, deliver
    )
    SELECT
        row_number() OVER (ORDER BY ccs.seq, pids.seq), ccs.at, 'CC', ccs.seq, named.is_replacement,
        pids.member, pids.obligation, pids.lot, sides.par, pids.id, pids.pool, pids.original_face,
        sides.price, pids.deliver
    FROM (
        SELECT seq, cancelled_by AS cc, FALSE AS is_replacement FROM pids
        WHERE cancelled_by IS NOT NULL
        UNION ALL
        SELECT seq, made_by, TRUE FROM pids WHERE made_by IS NOT NULL
    ) AS named
    JOIN ccs ON ccs.id = named.cc
    JOIN pids ON pids.seq = named.seq
    JOIN lot_sides AS sides ON sides.lot = pids.lot AND sides.obligation = pids.obligation
    WHERE pids.side = 'buy'
"""

# Their VAR lines stand as booked. Only the face that those settled is carried over, at no cost.
_EARLIER_VARIANCES = """
    INSERT INTO variances (seq, at, lot, member, side, price, system_price, face)
    SELECT row_number() OVER (ORDER BY seq), at, lot, member, side, price, price, face
    FROM (
        SELECT
            sides.seq, sides.at, sides.lot, sides.member, sides.side, sides.price,
            CASE WHEN lots.variance_booked THEN sides.par ELSE sides.drawn END
            - CASE WHEN taken.netted > 0 THEN sides.drawn ELSE taken.face END AS face
        FROM (
            SELECT
                lot, obligation, sum(current_face) AS face,
                sum(CASE WHEN status = 'netted' THEN 1 ELSE 0 END) AS netted
            FROM pids WHERE status IN ('netted', 'converted') GROUP BY lot, obligation
        ) AS taken
        JOIN lot_sides AS sides ON sides.lot = taken.lot AND sides.obligation = taken.obligation
        JOIN lots ON lots.id = sides.lot
        WHERE NOT lots.is_stip
    ) AS settled
    WHERE face <> 0
"""


def upgrade() -> None:
    _index_open_obligations()
    op.add_column("lots", optional("part_of", sa.String))
    op.create_index("ix_lots_part_of", "lots", ["part_of"], **where("part_of IS NOT NULL"))
    op.add_column("lot_sides", optional("exception", sa.Text))
    op.add_column("pids", optional("part_of", sa.String))
    op.add_column("pids", optional("reference", sa.String))
    op.add_column("dks", optional("member", sa.String))
    op.create_table(
        "notices",
        *booked(),
        required("type", sa.String),
        required("number", sa.Integer, index=True),
        required("is_replacement", sa.Boolean),
        required("member", sa.String),
        optional("obligation", sa.String),
        required("held_in", sa.String),
        required("par", sa.BigInteger),
        required("ref", sa.String),
        required("pool", sa.String),
        required("original_face", sa.BigInteger),
        required("price", sa.BigInteger),
        required("deliver", sa.Date),
    )
    op.execute(_NOTICES_OF_EARLIER_CCS)
    op.create_table(
        "variances",
        *booked(),
        required("lot", sa.String),
        required("member", sa.String),
        required("side", sa.String),
        required("price", sa.BigInteger),
        required("system_price", sa.BigInteger),
        required("face", sa.BigInteger),
        optional("line", sa.Integer),
    )
    op.execute(_EARLIER_VARIANCES)
    op.create_table(
        "epn_messages",
        *booked(),
        required("member", sa.String),
        required("type", sa.String),
        optional("internal_id", sa.Text, index=True),
        required("lot_id", sa.Text),
        required("digest", sa.String, index=True),
        required("made", sa.String, index=True),
    )


def _index_open_obligations() -> None:
    op.drop_index("ix_obligations_live", "obligations")
    op.drop_index("ix_obligations_due", "obligations")
    is_open = "status = 'open'"
    op.create_index(
        "ix_obligations_open", "obligations", ["seq", "cusip", "settle"], **where(is_open)
    )
    op.create_index(
        "ix_obligations_to_fill",
        "obligations",
        ["type", "cusip", "settle", "side", "traded"],
        **where(f"{is_open} AND type != 'sbod'"),
    )
