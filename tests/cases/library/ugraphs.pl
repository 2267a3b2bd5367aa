sample([a-[b,c],b-[d],c-[e],d-[],e-[]]).

?- vertices_edges_to_ugraph([z], [b-c,a-b,a-b], G).
   G = [a-[b],b-[c],c-[],z-[]], det.
?- sample(_G), vertices(_G, Vs), edges(_G, Es).
   Vs = [a,b,c,d,e], Es = [a-b,a-c,b-d,c-e], det.
?- sample(_G), neighbours(a, _G, Ns).
   Ns = [b,c], det.
?- add_vertices([a-[b],b-[]], [c,a], G).
   G = [a-[b],b-[],c-[]], det.
?- sample(_G), del_vertices(_G, [b,e], G).
   G = [a-[c],c-[],d-[]], det.
?- add_edges([1-[]], [2-3,1-2], G).
   G = [1-[2],2-[3],3-[]], det.
?- sample(_G), del_edges(_G, [a-b,x-y], G).
   G = [a-[c],b-[d],c-[e],d-[],e-[]], det.
?- sample(_G), transpose_ugraph(_G, G).
   G = [a-[],b-[a],c-[a],d-[b],e-[c]], det.
?- complement([1-[2],2-[],3-[3]], G).
   G = [1-[3],2-[1,3],3-[1,2]], det.
?- compose([1-[2],2-[3]], [2-[4],3-[1,2,4]], G).
   G = [1-[4],2-[1,2,4],3-[]], det.
?- ugraph_union([1-[2],2-[]], [1-[3],3-[]], G).
   G = [1-[2,3],2-[],3-[]], det.
?- connect_ugraph([1-[],2-[]], Start, G).
   Start = 0, G = [0-[1,2],1-[],2-[]], det.
?- sample(_G), reachable(b, _G, Vs).
   Vs = [b,d], det.
?- sample(_G), reachable(z, _G, _).
   false.
?- transitive_closure([1-[2],2-[1,3],3-[]], G).
   G = [1-[1,2,3],2-[1,2,3],3-[]], det.
?- transitive_closure([1-[2,3],2-[4,5],4-[6]], G).
   G = [1-[2,3,4,5,6],2-[4,5,6],4-[6]], det.
?- sample(_G), top_sort(_G, L).
   L = [a,c,e,b,d], det.
?- top_sort([a-[b],b-[a]], _).
   false.
% differs(swipl): ugraph_layers/2 came after version 9.0.
?- sample(_G), ugraph_layers(_G, Layers).
   Layers = [[a],[b,c],[d,e]].
