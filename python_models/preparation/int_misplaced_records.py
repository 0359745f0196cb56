from typing import Any

from recuento.methods.linkage.outlines import metres_outside
from recuento.warehouse import read_frame, typed_table

COLUMNS = {"record_id": "bigint", "metres": "double"}


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="kept")
    segments = read_frame(dbt.ref("stg_segments"))
    located = dbt.ref("int_persons").filter("latitude + longitude is not null")
    if segments.empty:
        return typed_table(None, COLUMNS)
    batches = located.select("record_id, segment_id, latitude, longitude").to_arrow_reader()
    return typed_table(metres_outside(batches, segments), COLUMNS)
