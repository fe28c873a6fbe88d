package object shop:
  type Shipment = parts.Parcel
