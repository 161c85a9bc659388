-- Holds hilbertex's JSON against Macaulay2. Prints a line for each difference, and one for each
-- problem that it has been through. macaulay2.rs appends the calls.

numbers = texts -> apply(texts, value);
entriesOf = object -> sort apply(pairs object, (power, count) -> {value power, value count});
termsOf = f -> sort apply(listForm f, (power, count) -> {power#0, count});
at = (coefficients, d) -> sum(#coefficients, i -> value coefficients#i * d^i);

agree = (what, ours, theirs) -> if ours != theirs then
    print(what | ": " | toString ours | ", but Macaulay2 has " | toString theirs);

-- The affine function comes from the projective closure, and so from no initial ideal.
closure = I -> (
    R := ring I;
    S := (coefficientRing R)(monoid [Variables => numgens R + 1, Degrees => append(degrees R, {1})]);
    h := last gens S;
    saturate(homogenize((map(S, R, drop(gens S, -1))) I, h), h));

checkFunction = (answer, I) -> (
    HF := d -> hilbertFunction(d, I);
    expected := apply(#(answer#"values"), HF);
    agree("values", numbers answer#"values", expected);
    scanPairs(answer#"methods", (name, steps) -> agree(name, numbers steps#"values", expected));
    weighted := answer#"polynomial" === null;
    pieces := if weighted then answer#"quasi_polynomial" else {answer#"polynomial"};
    start := if weighted then answer#"quasi_polynomial_from" else answer#"polynomial_from";
    formula := d -> at(pieces#(d % #pieces), d);
    late := toList(start .. start + #pieces * numgens ring I);
    agree("polynomial", apply(late, formula), apply(late, HF));
    if not weighted and start > 0 then
        agree("differs before it starts", formula(start - 1) != HF(start - 1), true));

checkBasis = (answer, I) -> (
    read := texts -> sort apply(texts, text -> promote(value text, ring I));
    monic := apply(first entries gens gb I, g -> g * (leadCoefficient g)^-1);
    agree("generators", read answer#"generators", sort apply(monic, leadMonomial));
    if answer#?"groebner_basis" then agree("basis", read answer#"groebner_basis", sort monic));

checkBetti = (ours, J) -> (
    F := res J;
    count := i -> sort apply(pairs tally flatten degrees F_i, toList);
    agree("betti", apply(ours#"betti", entriesOf), if J == 1 then {} else apply(length F + 1, count));
    if J != 1 then (
        agree("projective dimension", ours#"projective_dimension", length F);
        agree("regularity", ours#"regularity", regularity betti F)));

-- The faces are the squarefree monomials of the quotient, whatever the weights.
checkFaces = (answer, weighted) -> (
    S := QQ(monoid [Variables => numgens ring weighted]);
    I := ideal(0_S) + ideal matrix(S, {apply(select(weighted_*, p -> p != 0), p -> S_(first exponents p))});
    squarefree := I + ideal apply(gens ring I, x -> x^2);
    agree("f-vector", numbers answer#"f_vector", apply(dim I + 1, i -> hilbertFunction(i, squarefree)));
    h := numerator reduceHilbert hilbertSeries I;
    agree("h-vector", numbers answer#"h_vector", apply(dim I + 1, i -> coefficient((ring h)_0^i, h))));

stanleyReisner = (R, facets) ->
    intersect apply(facets, facet -> ideal(0_R) + ideal(vars R)_(toList(0 .. numgens R - 1) - set facet));

compare = (I, affine, answer) -> (
    J := ideal leadTerm I;
    counted := if affine then J else I;
    checkFunction(answer, if affine then closure I else I);
    checkBasis(answer, I);
    agree("numerator", entriesOf answer#"numerator", termsOf poincare comodule counted);
    agree("dimension", answer#"dimension", dim I);
    if answer#"degree" =!= null then agree("degree", value answer#"degree", degree counted);
    if answer#"methods"#?"resolution" then checkBetti(answer#"methods"#"resolution", J);
    if answer#?"f_vector" then checkFaces(answer, I);
    print "done");
