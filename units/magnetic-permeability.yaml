dimension: magnetic-permeability
description: Inductance per length.
standard: HENRY_PER_METER
units:
  HENRY_PER_METER:
    symbol: H/m
    names: [henry per meter, henries per meter]
    equals: HENRY / METER
