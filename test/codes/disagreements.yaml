# Where a source gives another answer for a code, and why ours stands. The tests fail on a disagreement that is missing
# here, and on an entry that no longer disagrees.

# @lhncbc/ucum-lhc. A compound code is excused only for an atom that is listed. `within` is how far apart the two may be.
ucum-lhc:
  - codes: [u, eV, "[e]", "[h]", "[k]", "[m_e]", "[m_p]", "[G]"]
    within: 3e-4
    reason: It has the constants of CODATA 1986. Ours are those of CODATA 2022, in which e, h and k are exact.
  - codes: [Torr]
    reason: It adds the torr, which UCUM does not have.
  - codes: [ph]
    reason: It follows UCUM's 1e-4 lx. NIST has 1e4 lx. Either answer would be wrong for someone, so we give none.
  - codes: ["[degRe]"]
    reason: It has 345.1875 K for 3 °Ré. A degree Réaumur is 5/4 K, and water freezes at 0, which makes 276.9 K.
  - codes: ["[diop]", "[mesh_i]", Bd]
    reason: It makes them a length or a time, with the reading inverted. They are one per meter, per inch and per second.
  - codes: ["%[slope]", "[p'diop]"]
    reason: It takes the tangent of degrees as if they were radians, or gives no answer. A slope of 100% is 45°.
  - codes: ["[hp'_X]", "[hp'_C]", "[hp'_M]", "[hp'_Q]"]
    reason: It gives no answer. Each step of a homeopathic potency dilutes by 10, 100, 1,000 or 50,000.
  - codes: ["[pH]"]
    reason: It counts the particles. The mole is a base dimension here, so a pH converts to mol/L.
  - codes: ["[LPF]"]
    reason: It has 1, as for the high-power field. UCUM has 100.

# The factors printed in Recommendation 20, revision 17. Beside each code is the size that its name gives it.
unece:
  - reason: The printed power of ten is wrong.
    codes:
      APZ: 31.1034768 g
      H49: 1 cm/h
      H67: 1 mm/h
      H76: 1 kg/m
      J32: 1e-7 Pa·s
      J58: 159.11315 L/min
      K32: 142.0653125 mL/d
      K34: 142.0653125 mL/min
      L21: 0.001 ppm
      P71: 1 mSv/h
      P72: 0.001 mSv/h
      P73: 1e-6 mSv/h
  - reason: The printed digits are wrong. The pound, the foot and the week are exact, and so is the Btu of the steam tables.
    codes:
      DRI: 0.0625 oz
      H85: 1 1/wk
      N55: 144 Btu/(ft²·s)
      M22: 1 cm/min
  - reason: The printed factor is upside down.
    codes:
      H66: 1 mm/yr
      TPI: 100 1/(2.54 m)
  - reason: The printed unit has the wrong exponents, or is left out.
    codes:
      "80": 1 lbf/in²
      C94: 1 1/min
      K70: 1 lb/(ft³·psi)
      L91: 2000 lb/psi
      M45: 1 °/s²
      N69: 4.1819 J
  - reason: The printed factor is the size of a degree, and says nothing of the zero.
    codes:
      CEL: 274.15 K
      FAH: 460.67 °R
  - reason: It is printed as a unit of another kind with the same exponents. Here those do not convert, or an angle counts.
    codes:
      D46: 1 VA
      RPM: 6 °/s
      RPS: 360 °/s
      Q37: 1000 slm·min/d
      Q38: 1 Sm³/h
      SM3: 1000 slm·min
  - reason: The printed factor is a formula, or is garbled.
    codes:
      C46: 1e-9 Ω·m
      D47: 100 V/m
      DBM: 1 dBm
      DBW: 31 dBm
      KNM: 1000 Pa
      N3: 0.013837 in
      Q26: 100 %
      Q29: 0.01 ppm
      Q30: 0.1 mol/L
      Q35: 1 MW/min
