% Hitori and Binairo for clingo, on the facts of `gridwright convert --to lp`. one(R,C) is a shaded cell, or a 1.
#defined clue/3. #defined equal/4. #defined opposite/4. #defined distinct_lines/0. #defined extra_one/0.
cell(1..H,1..W) :- height(H), width(W).
{ one(R,C) } :- cell(R,C).
zero(R,C) :- cell(R,C), not one(R,C).

% Hitori: no number twice in a line, no two shaded cells side by side, and one unshaded area.
:- kind(hitori), clue(R,C,N), clue(R,D,N), C < D, zero(R,C), zero(R,D).
:- kind(hitori), clue(R,C,N), clue(S,C,N), R < S, zero(R,C), zero(S,C).
:- kind(hitori), one(R,C), one(R+1,C; R,C+1).
reached(1,1) :- kind(hitori), zero(1,1).
reached(1,2) :- kind(hitori), one(1,1).
reached(S,D) :- reached(R,C), (S,D) = (R-1,C; R+1,C; R,C-1; R,C+1), zero(S,D).
:- kind(hitori), zero(R,C), not reached(R,C).

% Binairo: at(Way,Line,Place,Value) lets each rule serve rows and columns alike.
at(row,R,C,1; column,C,R,1) :- kind(binairo), one(R,C).
at(row,R,C,0; column,C,R,0) :- kind(binairo), zero(R,C).
line(row,1..H,W; column,1..W,H) :- kind(binairo), height(H), width(W).
:- clue(R,C,V), at(row,R,C,1-V).
:- equal(R,C,S,D), at(row,R,C,V), at(row,S,D,1-V).
:- opposite(R,C,S,D), at(row,R,C,V), at(row,S,D,V).
:- at(Way,L,P,V), at(Way,L,P+1,V), at(Way,L,P+2,V).
:- line(Way,L,N), not N/2 { at(Way,L,P,1) } (N+1)/2.
:- line(Way,L,N), extra_one, not (N+1)/2 { at(Way,L,P,1) }.
differ(Way,L,M) :- distinct_lines, at(Way,L,P,V), at(Way,M,P,1-V), L < M.
:- distinct_lines, line(Way,L,N), line(Way,M,N), L < M, not differ(Way,L,M).

#show one/2. #show kind/1. #show height/1. #show width/1.
