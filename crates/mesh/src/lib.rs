//! Finite element meshes: generated, or read from Gmsh and Abaqus files.
