"""The paper's equations, table and claims against the derivation."""

from jointsym.audit import Checks
from jointsym.web_joint.checks import claims, mechanism, simplified, square

checks = Checks("web_joint")
for _part in (mechanism, square, simplified, claims):
    checks.extend(_part.checks)
