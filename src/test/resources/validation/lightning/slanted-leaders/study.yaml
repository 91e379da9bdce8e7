# Two tall double circuits of approximate geometry, and the line of examples/one-line.yaml.
climate: {ground_flash_density: 4 /km2/year}
conductors:
  phase: {diameter: 38.4 mm}
  earth: {diameter: 12 mm}
towers:
  uhv:
    phases:
      - {circuit: 1, phase: A, x: -15.5 m, height: 98 m}
      - {circuit: 1, phase: B, x: -16 m, height: 79 m}
      - {circuit: 1, phase: C, x: -16.5 m, height: 60 m}
      - {circuit: 2, phase: C, x: 15.5 m, height: 98 m}
      - {circuit: 2, phase: B, x: 16 m, height: 79 m}
      - {circuit: 2, phase: A, x: 16.5 m, height: 60 m}
    shield_wires: [{x: -19 m, height: 110 m}, {x: 19 m, height: 110 m}]
    insulator: {gap: 5.9 m}
  ehv:
    phases:
      - {circuit: 1, phase: A, x: -8 m, height: 68 m}
      - {circuit: 1, phase: B, x: -8.4 m, height: 55 m}
      - {circuit: 1, phase: C, x: -8.8 m, height: 42 m}
      - {circuit: 2, phase: C, x: 8 m, height: 68 m}
      - {circuit: 2, phase: B, x: 8.4 m, height: 55 m}
      - {circuit: 2, phase: A, x: 8.8 m, height: 42 m}
    shield_wires: [{x: -11 m, height: 80 m}, {x: 11 m, height: 80 m}]
    insulator: {gap: 3.2 m}
  flat:
    phases: [{phase: A, x: -8.5 m, height: 18 m}, {phase: B, x: 0 m, height: 18 m}, {phase: C, x: 8.5 m, height: 18 m}]
    shield_wires: [{x: -5 m, height: 22 m}, {x: 5 m, height: 22 m}]
lines:
  - name: uhv
    voltage: 500 kV
    length: 100 km
    tower: uhv
    span: 600 m
    conductor: {type: phase, sag: 22 m, bundle: 8, spacing: 400 mm}
    shield_wire: {type: earth, sag: 18 m}
    footing_resistance: 10 ohm
  - name: ehv
    voltage: 500 kV
    length: 100 km
    tower: ehv
    span: 450 m
    conductor: {type: phase, sag: 15 m, bundle: 4, spacing: 500 mm}
    shield_wire: {type: earth, sag: 12 m}
    footing_resistance: 10 ohm
  - {name: flat, voltage: 220 kV, length: 100 km, tower: flat, conductor: {type: phase, sag: 6 m}, shield_wire: {type: earth, sag: 3 m}}
