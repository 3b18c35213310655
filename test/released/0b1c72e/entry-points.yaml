# The dimensions of an entry point that has several.
everyday: [angle, area, energy, force, frequency, information, length, mass, power, pressure, speed, temperature, time, volume]
