# Alone, a spelling in classes.yaml means its unit, except these. Null is an error.
stick: null
stick of butter: null
sticks of butter: null
sticks: null
