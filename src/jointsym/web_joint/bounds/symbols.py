"""Symbols of the bounds, beside those of the joint. Forces are in units of the wall's N_0."""

from jointsym.symbolic import symbol

m_ring = symbol("m_ring", r"m_\mathrm{ring}", "lower bound on m_c from separate rings", above=0)
m_twist = symbol("m_twist", r"m_\mathrm{twist}", "upper bound on m_c from a twisting wall", above=0)
m_short = symbol("m_short", r"m_\mathrm{short}", "closed-form upper bound on m_c", above=0)
m_shell = symbol("m_shell", r"m_\mathrm{shell}", "numerical upper bound on m_c", above=0)

p = symbol("p", "p", "pull that a ring carries, per unit height, over N_0", above=0)
n_alpha = symbol("n_alpha", r"n_\alpha", "hoop force where a ring touches, over N_0", above=0)

ell = symbol("ell", r"\ell", "height of wall that lifts, a + c, over R", above=0)
share = symbol(
    "share", r"\lambda", "share of the hoop stretch in the hinge at alpha", at_least=0, at_most=1
)
psi = symbol("psi", r"\psi", "rotation of a ring's arc, per unit lift", above=0)
e_hinge = symbol("e_hinge", "e_h", "work in a ring's hinges, per unit lift and height", above=0)
e_twist = symbol("e_twist", "e_t", "work of twist and shear, per unit change of lift", above=0)
e_kink = symbol("e_kink", "e_k", "work in a kink, per unit change of slope", above=0)
eta = symbol("eta", r"\eta", "factor of the short formula for the ends of the bulge")

width = symbol("width", "(t_w/R)", "thickness of the web over R", at_least=0, at_most=1)
