# 3,000 trips of 500 km at 1 kg/km emit 1,500 t, and carry the 75,000 t of anodes that 150,000 t of metal use.
case: applicability.yaml
set:
  project.purchased_green_anodes: true
  anodes: [{year: 2008, consumption: 75000}]
  transport: [{year: 2008, mode: truck, distance: 500, trips: 3000, load: 25, tef: 1}]
tests:
  one route:
    expect: {LE_transport.2008: 1500, anodes_are_carried: pass, anodes_match_metal: pass, anodes_carried_match: pass,
             later_legs_carry_no_more: pass, transport_factor_is_plausible: pass, distance_is_usual: pass,
             transport_is_counted: not_applicable, anodes_are_counted: not_applicable}
  two routes side by side:
    set: {transport.trips: 1000, transport.2008.rail: {distance: 100, trips: 50, load: 1000, tef: 20, leg: 1}}
    expect: {LE_transport.2008: = 500 + 100, anodes_carried_match: pass}
  a second leg that is not marked:
    set: {transport.2008.rail: {distance: 100, trips: 75, load: 1000, tef: 20}}
    expect: {anodes_carried_match: fail}
  a second leg adds its emissions:
    set: {transport.2008.rail: {distance: 100, trips: 75, load: 1000, tef: 20, leg: 2}}
    expect: {LE_transport.2008: = 1500 + 150, anodes_carried_match: pass, later_legs_carry_no_more: pass}
  a second leg for some of the anodes, and a third with 5% more:
    set:
      transport.2008.rail: {distance: 100, trips: 10, load: 1000, tef: 20, leg: 2}
      transport.2008.ship: {distance: 100, trips: 10, load: 7875, tef: 100, leg: 3}
    expect: {LE_transport.2008: = 1500 + 20 + 100, later_legs_carry_no_more: pass}
  a later leg with more still:
    set: {transport.2008.ship: {distance: 100, trips: 10, load: 7876, tef: 100, leg: 2}}
    expect: {later_legs_carry_no_more: fail, overloaded_legs.2008: [2]}
  no first leg:
    set: {transport.leg: 2}
    expect: {anodes_are_carried: fail, CER.2008: unknown, anodes_carried_match: not_applicable,
             later_legs_carry_no_more: not_applicable}
  no trips:
    set: {transport.trips: 0}
    expect: {anodes_are_carried: fail, LE_transport.2008: unknown, distance_is_usual: not_applicable}
  one tonne used and carried:
    set: {anodes.consumption: 1, transport.trips: 1, transport.load: 1}
    expect: {anodes_are_carried: pass, anodes_carried_match: pass, later_legs_carry_no_more: pass, distance_is_usual: pass}
  a quarter comes from stock:
    set: {transport.trips: 2250}
    expect: {anodes_carried_match: pass, LE_transport.2008: 1500}
  and a trip fewer:
    set: {transport.trips: 2249}
    expect: {anodes_carried_match: fail}
  a quarter goes to stock:
    set: {transport.trips: 3750}
    expect: {anodes_carried_match: pass}
  and a trip more:
    set: {transport.trips: 3751}
    expect: {anodes_carried_match: fail}
  a tenth goes to stock, from so far that it is material:
    set: {transport.trips: 3300, transport.distance: 40000}
    expect: {transport_at_stake.2008: = 3300 * 40 / 11, anodes_carried_match: fail}
  the fewest anodes for the metal:
    set: {anodes.consumption: 49500}
    expect: {anodes_match_metal: pass}
  and fewer:
    set: {anodes.consumption: 49499}
    expect: {anodes_match_metal: fail}
  none at all:
    set: {anodes.consumption: 0}
    expect: {anodes_match_metal: fail, anodes_are_carried: not_applicable}
  the most anodes:
    set: {anodes.consumption: 120000}
    expect: {anodes_match_metal: pass}
  and more:
    set: {anodes.consumption: 120001}
    expect: {anodes_match_metal: fail}
  an idle year:
    set: {monitoring.2008.production: 0}
    expect: {anodes_match_metal: not_applicable}
  the least factor by road:
    set: {transport.load: 45, transport.tef: 0.54}
    expect: {transport_factor_is_plausible: pass}
  and less:
    set: {transport.load: 45, transport.tef: 0.539}
    expect: {transport_factor_is_plausible: fail}
  the least in bulk:
    set: {transport.load: 46, transport.tef: 0.092}
    expect: {transport_factor_is_plausible: pass}
  and less in bulk:
    set: {transport.load: 46, transport.tef: 0.0919}
    expect: {transport_factor_is_plausible: fail}
  the greatest factor:
    set: {transport.tef: 12.5}
    expect: {transport_factor_is_plausible: pass}
  and a measured one above it:
    set: {transport.tef_measured: 12.6}
    expect: {transport_factor_is_plausible: fail}
  no distance:
    set: {transport.distance: 0}
    expect: {distance_is_usual: fail}
  a route that shrinks, beside a near supplier:
    set:
      transport.2009-2010.truck: {distance: 1501, trips: 1, load: 25, tef: 1}
      transport.2008.truck.Town: {distance: 1, trips: 1, load: 25, tef: 1}
    expect: {distance_is_usual.2008.truck: fail, distance_is_usual.2008.truck.Town: pass}
  a flag switches the rows off:
    set: {project.purchased_green_anodes: false}
    expect: {transport_is_counted: fail, anodes_are_counted: not_applicable, anodes_match_metal: not_applicable,
             transport_factor_is_plausible: not_applicable}
  anodes alone are switched off:
    set: {project.purchased_green_anodes: false, transport: }
    expect: {transport_is_counted: pass, anodes_are_counted: fail}
  there is nothing to switch off:
    set: {project.purchased_green_anodes: false, transport: , anodes: }
    expect: {anodes_are_counted: pass}
  a short last leg is not compared with the long first legs of other years:
    set:
      transport.2009-2010.rail: {distance: 700, trips: 75, load: 1000, tef: 20}
      transport.2008.rail: {distance: 10, trips: 75, load: 1000, tef: 20, leg: 2}
    expect: {distance_is_usual.2008.rail: pass}
  a part year has leeway below:
    set: &part {monitoring.2008.last_day: 2008-06-30, monitoring.2008.record_days: 31, anodes.consumption: 16500}
    expect: {anodes_match_metal: pass}
  and above:
    set: {<<: *part, anodes.consumption: 360000}
    expect: {anodes_match_metal: pass}
