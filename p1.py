import numpy as np,pandas as pd,hdrfa_nb as hd,time
for name,a,b in [("49_Industry_Portfolios","2016","2020"),("25_Portfolios_5x5","1931","1935")]:
  W=hd.fetch_french(name,download=False).loc[a:b].dropna(axis=1);Y=W.values
  print(W.shape,np.linalg.svd(Y)[1][:5].round())
  for m in (hd.pca,hd.hpca):
    L=m(Y,2).loadings
    d=pd.Series([hd.subspace_distance(L,m(np.delete(Y,t,0),2).loadings) for t in range(60)],W.index)
    print(m.__name__,d.nlargest(4).round(2).to_dict(),d.median())
    print(m(W,2).top_loadings(4).tail(4).round(1).values.tolist(), m(W.drop(d.idxmax()),2).top_loadings(4).tail(4).round(1).values.tolist())
    for kind in range(2):
      o=[]
      for t in range(60):
        Z=Y.copy()
        if kind==0: Z[t]*=10
        else: Z[t,:10]=-99.99
        o.append(hd.subspace_distance(L,m(Z,2).loadings))
      print(kind,np.quantile(o,[0,.5,1]).round(2))
W=hd.fetch_french("49_Industry_Portfolios",download=False)
for y in range(1971,2022,5):
  Y=W.loc[str(y):str(y+4)].values;o=[]
  for m in (hd.pca,hd.hpca):
    L=m(Y,2).loadings
    o.append(max(hd.subspace_distance(L,m(np.delete(Y,t,0),2).loadings) for t in range(60)))
  print(y,np.round(o,2))
print(time.process_time())
