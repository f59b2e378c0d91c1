import numpy as np,hdrfa_nb as hd
from hdrfa_nb.core.model import identify
from hdrfa_nb.inference.std_errors import _slopes
from hdrfa_nb.inference.sandwich import *
# groups
def run(seed,N,T,rho,shared,method):
    rng=np.random.default_rng(seed);g=np.arange(N)//5;G=N//5
    F=rng.standard_normal((T,3))*[3,2,1];L=np.sqrt(shared)*rng.standard_normal((G,3))[g]+np.sqrt(1-shared)*rng.standard_normal((N,3))
    E=np.sqrt(rho)*rng.standard_t(5,(T,G))[:,g]+np.sqrt(1-rho)*rng.standard_t(5,(T,N))
    fit=method(F@L.T+E,3);C=F@L.T
    _,_,Eg=fit._working();Lh,Fh=fit.loadings,fit.factors
    P=Regressions(Lh,*_slopes(fit,Eg,"factors"));S=Regressions(Fh,*(p.T for p in _slopes(fit,Eg,"loadings")))
    ks=1-S.leverage().T;kept=(1-P.leverage())*ks;inf=leverage_inflation(kept)
    W=S.covariance(inf.T);out=[]
    A=np.einsum('ti,ij,ik->tjk',P.curvature,Lh,Lh);Ai=np.linalg.inv(A)
    def cov(V): return np.mean(np.abs(fit.common-C)<1.96*np.sqrt(quadratic_forms(V,Lh)+quadratic_forms(W,Fh).T))
    out.append(cov(P.covariance(inf)))
    s=((P.pull*inf)[:,:,None]*Lh).reshape(T,G,5,3).sum(2)
    out.append(cov(Ai@np.einsum('tgj,tgk->tjk',s,s)@Ai))
    gl=P.leverage().reshape(T,G,5).sum(2)[:,g]
    s=((P.pull*leverage_inflation((1-gl).clip(0)*ks))[:,:,None]*Lh).reshape(T,G,5,3).sum(2)
    out.append(cov(Ai@np.einsum('tgj,tgk->tjk',s,s)@Ai))
    Gm=np.einsum('ti,ij,ik->tjk',P.weight,Lh,Lh);Gg=(P.weight[:,:,None,None]*Lh[:,:,None]*Lh[:,None,:]).reshape(T,G,5,3,3).sum(2)
    s=((P.pull*leverage_inflation(ks))[:,:,None]*Lh).reshape(T,G,5,3).sum(2)
    s=(Gm[:,None]@np.linalg.solve(Gm[:,None]-Gg,s[...,None]))[...,0]
    out.append(cov(Ai@np.einsum('tgj,tgk->tjk',s,s)@Ai))
    return out
for N,T in((50,200),(100,100),(200,200)):
  for rho,shared in((0,0),(.5,0),(.5,.5),(.5,.9)):
    print(N,T,rho,shared,*[(100*np.mean([run(s,N,T,rho,shared,m) for s in range(6)],0)).round(1) for m in(hd.ihr,hd.scaled_ihr)])
