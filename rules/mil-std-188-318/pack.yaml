format: 1
id: mil-std-188-318
version: 1.0.0
standard: MIL-STD-188-318
title: System and subsystem design and engineering and equipment technical standards for closed circuit television
