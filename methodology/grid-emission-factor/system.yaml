# Step 1.
inputs:
  in_annex_i:
    {title: The grid of this CDM project lies partly or wholly in an Annex I country, clause: "TOOL07 v07.0, para. 5", type: boolean, default: false, nature: past}
  border:
    title: What sets the border of the grid
    clause: "TOOL07 v07.0, para. 17"
    type: choice
    choices:
      authority: The host country's designated national authority
      dispatch_area: The highest dispatch area that the project is in
      several_areas: Several independent dispatch areas together
    optional: true
  links.close_price_hours:
    {title: Share of hours in which the areas' spot prices differ by under 5%, clause: "TOOL07 v07.0, paras. 18 to 20", min: 0, max: 1, optional: true, nature: past}
  links.busy_hours:
    {title: Share of hours in which the lines carry over 75% of their capacity, clause: "TOOL07 v07.0, paras. 18 to 20", min: 0, max: 1, optional: true, nature: past}
  links.capacity_share:
    {title: Capacity of the lines as a share of the smaller area's plants, clause: "TOOL07 v07.0, paras. 18 to 20", min: 0, max: 10, optional: true, nature: past}
  links.legally_restricted: {title: The law restricts exchange across a national border, clause: "TOOL07 v07.0, paras. 18 to 20", type: boolean, nature: past}
