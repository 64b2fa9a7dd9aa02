# Which readings belong to an anode effect, from the time stamps of both logs.
figures:
  read_at:
    title: The time of a reading in seconds, or -1 if it has none
    <<: &step {clause: Appendix 2, working: true}
    per: [readings]
    formula: seconds_at(row.time)
  has_times:
    title: Each reading has a date and a time
    <<: *step
    formula: given(readings) and all(read_at[r] > 0 for r in readings)
  logs_starts:
    title: The log gives the start of its anode effects
    <<: *step
    formula: given(events) and any(given(e.start) for e in events)
  marks_from_log:
    title: The readings are marked from that log
    <<: *step
    formula: logs_starts and has_times and all(given(e.start) and seconds_at(e.start) > 0 for e in events)
  peak_from:
    title: The start of an anode effect, in seconds
    <<: *step
    per: [events]
    formula: seconds_at(row.start) - (number(clock_offset, 's') if given(clock_offset) else 0)
  peak_until:
    title: The end of its peak
    <<: *step
    per: [events]
    formula: peak_from + number(row.duration + peak_tail, 's')
  peak_starts:
    title: All those starts
    <<: *step
    formula: "[peak_from[e] for e in events]"
  peaks_reach:
    title: For any time, how far the peaks that started before it reach
    <<: *step
    formula: >-
      peaks_before((t, max(peak_until[e] for e in events if peak_from[e] == t) if t in peak_starts else 0)
      for t in sorted(unique(peak_starts + [read_at[r] + number(r.seconds, 's') for r in readings])))
  event_of:
    title: What happened during a reading
    help: A time stamp may stand at either end of its reading, so both count.
    <<: *step
    per: [readings]
    cases:
      - {when: given(row.event) and row.event != 'none', then: row.event}
      - when: marks_from_log and peaks_reach[read_at + number(row.seconds, 's')] > read_at - number(row.seconds, 's')
        then: "'anode_effect'"
      - then: "'none'"
  time_stamped:
    title: Time from the first stamp to the end of the last reading
    <<: *step
    unit: s
    formula: >-
      quantity(max(read_at[r] for r in readings) - min(read_at[r] for r in readings), 's')
      + argmax((r, read_at[r]) for r in readings).seconds
  stamp_before:
    title: For each reading, the stamp of the one before it
    <<: *step
    formula: peaks_before((r, read_at[r]) for r in readings)
  after_gaps:
    title: The readings that follow a stretch with none
    <<: *step
    formula: "[r for r in readings if stamp_before[r] > 0 and read_at[r] - stamp_before[r] > 3 * number(r.seconds, 's')]"
  in_gaps:
    title: The starts of the anode effects that reach into such a stretch
    <<: *step
    formula: >-
      [e.start for e in events if any(peak_from[e] < read_at[r]
      and peak_from[e] + number(e.duration, 's') > stamp_before[r] + number(r.seconds, 's') for r in after_gaps)]
