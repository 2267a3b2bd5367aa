?- gensym(node, A), gensym(node, B), gensym(edge, C).
   A = node1, B = node2, C = edge1, det.
?- reset_gensym(node), gensym(node, A), gensym(edge, B).
   A = node1, B = edge2, det.
?- reset_gensym, gensym(edge, A).
   A = edge1, det.
