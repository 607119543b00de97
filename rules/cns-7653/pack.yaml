format: 1
id: cns-7653
version: 1.0.0
standard: CNS 7653
title: Electrical performance of direct-view high-resolution monochrome closed circuit television monitors
# The copy that these rules come from ends after 13.2, and 2.1 names tests that it lacks.
scope: clauses 3 to 13.2
