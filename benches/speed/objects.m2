-- For each case of tests/cases/objects, the lines that define its ideal I. A line with a name starts a case.
-- betti-complete-intersection
R = QQ[x,y,z,w]; I = ideal(x^2-y*z, x*y-z*w);
-- betti-gorenstein
R = QQ[x,y,z]; I = ideal(x*y, x*z, y*z, x^2-y^2, x^2-z^2);
-- betti-minors-3-by-4
R = ZZ/101[x_1..x_12]; I = minors(2, genericMatrix(R, 4, 3));
-- betti-rational-quartic
R = QQ[a..d]; I = ideal(b*c-a*d, c^3-b*d^2, a*c^2-b^2*d, b^3-a^2*c);
-- colon
R = QQ[a..d]; I = ideal(a*c-b^2, b*d-c^2) : ideal(b, c);
-- edges
R = QQ[a..e]; I = monomialIdeal(a*b, b*c, c*d, d*e, e*a);
-- intersection
R = QQ[x,y,z]; I = intersect(ideal(x, y), ideal(x, z), ideal(x, y-z));
-- local-cusp
R = QQ[x,y]; I = tangentCone ideal(y^2-x^3);
-- local-lowest-forms-are-not-enough
R = QQ[x,y,z]; I = tangentCone ideal(x*z-y^3, y*z-x^4, z^2-x^3*y^2);
-- local-semigroup
S = QQ[t]; R = QQ[x,y]; I = tangentCone ker map(S, R, {t^4, t^9});
-- local-unit-factor
R = QQ[x,y]; I = tangentCone ideal(x-x^2, y^3+x*y);
-- minors
R = QQ[a..e]; I = minors(2, matrix{{a,b,c,d}, {b,c,d,e}});
-- points-affine
R = QQ[x,y]; P = {{0,0}, {1,1}, {2,4}, {-1,1}, {3,9}, {-2,4}};
I = ideal leadTerm intersect apply(P, p -> ideal(x-p#0, y-p#1));
-- points-five-double
R = QQ[x,y,z]; P = {{1,0,0}, {0,1,0}, {0,0,1}, {1,1,1}, {1,2,3}};
I = intersect apply(P, p -> (trim minors(2, vars R || matrix{p}))^2);
-- points-frame
R = QQ[x,y,z]; P = {{1,0,0}, {0,1,0}, {0,0,1}, {1,1,1}};
I = intersect apply(P, p -> minors(2, vars R || matrix{p}));
-- points-mod-2
R = ZZ/2[x,y,z]; P = {{1,1,0}, {1,0,1}, {0,1,1}};
I = intersect apply(P, p -> minors(2, vars R || matrix{p}));
-- points-on-a-line
R = QQ[x,y,z]; P = {{1,0,0}, {0,1,0}, {1,1,0}, {2,-1,0}, {1/2,1/2,0}};
I = intersect apply(P, p -> minors(2, vars R || matrix{p}));
-- points-under-ideal
R = QQ[x,y,z]; P = {{1,0,0}, {0,1,0}, {0,0,1}, {1,1,1}};
I = intersect apply(P, p -> minors(2, vars R || matrix{p}));
-- regular-sequence
R = QQ[x,y,z,w]; I = ideal(x^2, y^3);
-- saturation
R = QQ[x,y,z]; I = saturate ideal(x^2-x*y, x*y^2, x*z^3);
-- square
R = QQ[a..d]; I = (ideal(a*c-b^2, b*d-c^2, a*d-b*c))^2;
-- subring-nodal-cubic
S = QQ[s,t]; R = QQ[x,y,z]; I = ker map(S, R, {s*(t^2-s^2), t*(t^2-s^2), s^3});
-- subring-semigroup
S = QQ[t]; R = QQ[x,y,z, Degrees => {3,4,5}]; I = ker map(S, R, {t^3, t^4, t^5});
-- subring-twisted-cubic
S = QQ[s,t]; R = QQ[a..d]; I = ker map(S, R, {s^3, s^2*t, s*t^2, t^3});
-- subring-veronese
S = QQ[a,b,c]; R = QQ[x_0..x_5]; I = ker map(S, R, {a^2, a*b, b^2, a*c, b*c, c^2});
