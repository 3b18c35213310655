dimension: frequency
description: Events per time.
standard: HERTZ
traits: [pairs]
kind: { events: cycles }
best:
  metric: [HERTZ, KILOHERTZ, MEGAHERTZ, GIGAHERTZ, TERAHERTZ]
units:
  HERTZ:
    symbol: Hz
    names: [hertz, hertz]
    equals: 1 / SECOND
    prefixes: [micro, milli, kilo, mega, giga, tera]
  CYCLE_PER_MINUTE:
    symbol: cpm
    names: [cycle per minute, cycles per minute]
    aliases: [rpm, RPM]
    equals: 1 / MINUTE
  BEAT_PER_MINUTE:
    symbol: bpm
    names: [beat per minute, beats per minute]
    aliases: [BPM]
    equals: 1 / MINUTE
  FRAME_PER_SECOND:
    symbol: FPS
    names: [frame per second, frames per second]
    aliases: [fps]
    equals: HERTZ
amend:
  MEGAHERTZ: { informal: [Mhz, MHZ] }
