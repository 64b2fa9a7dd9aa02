rules:
  first_has_no_peer:
    title: A project that claims to be the first of its kind lists no other of that kind
    clause: TOOL01 v07.0.0, para. 16; TOOL02 v02.2, step 2a
    finding: CAR
    applies: names_first or claims_first and first_of_its_kind.has_no_precedent
    holds: peers == 0
    otherwise: >-
      The project claims to be the first of its kind, but the case lists {peers} more with its technology in the area, so
      the claim is not counted. Withdraw it, or correct the list of plants or projects.
  barriers_have_evidence:
    title: Each barrier that is claimed names its evidence
    clause: TOOL01 v07.0.0, para. 54; TOOL02 v02.2, step 2b
    finding: CL
    per: [alternatives]
    applies: id in considered and (given(row.barriers) or lawful[id])
    holds: count(without_evidence) == 0
    otherwise: "No evidence is named for the barrier '{without_evidence:title}' to '{id:title}'."
  evidence_is_enough:
    title: The evidence for a barrier is of a kind that the tool accepts
    clause: TOOL01 v07.0.0, para. 54; TOOL02 v02.2, step 2b
    finding: CL
    per: [alternatives]
    applies: given(row.evidence_kind)
    holds: any(k not in weak_evidence for k in row.evidence_kind)
    otherwise: >-
      The evidence for the barriers to '{id:title}' is not enough by itself. Add a law, a study, statistics, market data or an
      independent expert's judgement.
  distinctions_are_explained:
    title: Essential distinctions from similar activities are explained
    clause: TOOL01 v07.0.0, para. 61; TOOL02 v02.2, step 4
    finding: CL
    applies: not counts_projects and given(similar_activities) and similar_activities == 'distinct'
    holds: given(distinctions) or source(similar_activities) != ''
    otherwise: Similar activities are said to be essentially distinct. Say how, under 'distinctions'.
  barriers_apply_alike:
    title: A barrier to the project also stops the alternatives that are like it
    clause: TOOL01 v07.0.0, para. 53; TOOL02 v02.2, step 2b
    finding: CL
    per: [alternatives]
    applies: id in considered and count(spared) > 0
    holds: not row.like_project
    otherwise: "The barrier '{spared:title}' is said to stop the project, but not '{id:title}', which is like it. Explain why."
