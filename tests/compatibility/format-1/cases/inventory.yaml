# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: iai-inventory
name: A company with two smelters

consolidation: equity
facilities:
  - {facility: North, equity_share: 100 %, controlled: true}
  - {facility: South, equity_share: 60 %, controlled: true, acquired: 2007}
target: {year: 2010, reduction: 50 %, basis: intensity, covers: pfc}

potlines:
  # 2005 has a frequency alone, so equation 16 fills it.
  - {year: 2005, facility: North, potline: 1, technology: PFPB, production: 118000, aef: 0.42, net_anode_consumption: 0.425}
  - {year: 2006, facility: North, potline: 1, technology: PFPB, production: 120000, aef: 0.30, aed: 1.8, net_anode_consumption: 0.420}
  - {year: 2007, facility: North, potline: 1, technology: PFPB, production: 121000, aef: 0.21, aed: 1.6, net_anode_consumption: 0.415}
  - {year: 2005-2006, facility: South, potline: A, technology: VSS, production: 60000, aef: 1.2, aed: 2.4, paste_consumption: 0.52, paste: dry}
  - {year: 2007, facility: South, potline: A, technology: VSS, production: 61000, aef: 0.9, aed: 2.2, paste_consumption: 0.51, paste: dry}

measurements:
  - {facility: North, potline: 1, measured: 2008-03-15, coefficient: {case: campaign-real-time.yaml}}
baking:
  - {year: 2005-2007, facility: North, furnace_type: other, baked_anodes: 66000, green_weight: 1.05, baked_weight: 1.00}
fuels:
  - {year: 2005-2007, facility: North, fuel: natural gas, amount: 3600}
electricity:
  - {year: 2005-2007, facility: North, consumed: 1740000, ef: 0.05}
  - {year: 2005-2007, facility: South, consumed: 1020000, ef: 0.60}
