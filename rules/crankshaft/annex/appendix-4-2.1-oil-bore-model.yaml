# Recommendations only: none of them alters a verdict. What the model must meet is in Appendix 4 2.2.
format: 1
title: The finite element model of the oil bore
part: Appendix 4
section: fem

symbols:
  element_size: fem.oil_bore_element_size
  a: fem.oil_bore_recommended_size

inputs:
  oil_bore_elements:
    title: Type of the elements near the oil bore's outlet
    clause: 2.1.1(2)
    choices: [tetrahedral-10, hexahedral-8, hexahedral-20, other]
    optional: true
    relevant_when: &has_nodes given(fem.oil_bore_torsion_nodes) or given(fem.oil_bore_bending_nodes)
  oil_bore_outlet_radius:
    title: Radius to which the oil bore's outlet is rounded
    clause: 2.1.1(3)(a)
    symbol: r
    unit: mm
    allowed: positive
    plausible: "[0.5, 200]"
    optional: true
    relevant_when: *has_nodes
    reading: The text does not define r. It is taken as the radius of the outlet's fillet, as for the other fillets.

notes:
  oil_bore_analysis:
    clause: 1.1; Appendix 4 3.1
    attached_to: &oil_bore [fem.oil_bore_torsion_peak, fem.oil_bore_bending_peak]
    text: >-
      The oil bore's node tables come from a linear elastic analysis, by finite or boundary elements, that is
      supported and loaded as Figs. 1 and 2 of Appendix 4 show. Each holds all the nodes of the outlet.
  oil_bore_model:
    clause: 1.1; Appendix 4 2.1.1
    kind: advice
    attached_to: *oil_bore
    text: >-
      Try the solver's elements on a simple shape with a known solution. Model a whole crank between the centres of
      its main bearings, with its drillings and lightening holes, meshed so that the solver is stable; submodels may
      be used within the program's limits.
  oil_bore_mesh:
    clause: 2.1.1
    kind: advice
    attached_to: *oil_bore
    text: >-
      Over the outlet's fillet and along the bore, use 10-node tetrahedra or 20-node hexahedra no larger than a, a
      quarter of the fillet's radius, or 8-node hexahedra that are smaller still; in layers a, 2a and 3a thick.
  other_oil_bore_elements:
    clause: 2.1.1(2)
    kind: advice
    attached_to: *oil_bore
    when: given(oil_bore_elements) and oil_bore_elements == "other"
    text: The elements near the oil bore's outlet are of none of the recommended types.
  coarse_linear_elements:
    clause: 2.1.1(3)(a)
    kind: advice
    attached_to: *oil_bore
    when: given(oil_bore_elements) and oil_bore_elements == "hexahedral-8" and given(element_size) and element_size >= a
    text: 8-node hexahedra at the oil bore's outlet should be smaller than a quarter of its radius.
