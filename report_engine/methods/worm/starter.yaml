# Every quantity carries its unit: 0,3 s, 300 ms, 100 U/min and 12 lbf·in are all read.
method: worm-gearbox
language: en              # de, en or fr
report:
  title: Conveyor drive
  # customer: Example Works Ltd
  # project: Assembly line 3
  # number: B-001
  # revision: A
  # date: 2026-12-21

load:                     # all at the output
  torque: 120 Nm          # or power: 0.6 kW
  speed: 47 rpm
  # starting_torque: 250 Nm

service:
  load_class: II          # I uniform, II moderate shocks, III heavy shocks
  hours_per_day: 8
  ambient: 25 °C
  starts_per_hour: 10
  duty: 100 %

motor:
  speed: 1400 rpm

# Without a gearbox, one is selected (report-engine catalog list worm-gearbox).
# gearbox: DKM090-30
