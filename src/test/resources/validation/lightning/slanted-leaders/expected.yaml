source: A separate calculation by ray casting, good to 3 %
model: lightning.attachment.LeaderModel
input: {study: src/test/resources/validation/lightning/slanted-leaders/study.yaml}
tolerance: 0.03
values:
  flat_ieee-1243_vertical_phases: 0.0414
  flat_ieee-1243_slanted_phases: 0.0494
  flat_ieee-1243_slanted_wires: 59.3
  ehv_ieee-1243_vertical_phases: 0
  ehv_ieee-1243_slanted_phases: 1.86
  ehv_ieee-1243_slanted_wires: 103.8
  ehv_brown-whitehead_vertical_phases: 0
  ehv_brown-whitehead_slanted_phases: 0.637
  ehv_brown-whitehead_slanted_wires: 94.8
  uhv_ieee-1243_vertical_phases: 0
  uhv_ieee-1243_slanted_phases: 5.59
  uhv_ieee-1243_slanted_wires: 112.7
  uhv_brown-whitehead_vertical_phases: {value: 0.002, within: 0.0005}   # given to one digit
  uhv_brown-whitehead_slanted_phases: 2.29
  uhv_brown-whitehead_slanted_wires: 107.7
